import path from 'node:path'
import { extensionOf } from '../find/parse-file.ts'
import { isNode, nameOf, walk } from '../find/syntax.ts'
import type { Hole, Link, Script } from '../link.ts'
import { importsOf, type Import } from './imports.ts'
import type { Call } from './resolve-link.ts'

const TYPED_LINK_MODULE = /^(?:virtual:paths|typed-paths|vite-plugin-typed-paths\/runtime)\/(?:react|vue)$/
const NODE_ONLY_FILE = /(?:^|\/)[^/]*\.config\.[^/]+$|^(?:server|api|functions|netlify|scripts|e2e|cypress)[/.]/
const NODE_ONLY_PACKAGE =
  /^(?:express|fastify|koa|(?:node:)?https?|@playwright\/test|@jest\/globals|@react-router\/dev\/routes)$/
const ROUTER_PATTERN = /\/[$:*]|\{-?\$|\/\[[^/]*\]|\/\([^/]*\)(?:\/|$)/

/** The names under which a file may export a typed `Link`, or a wrapper of one. */
export function typedLinkExports(file: string, text: string): string[] {
  if (!/(?:virtual:paths|typed-paths(?:\/runtime)?)\/(?:react|vue)/.test(text)) return []
  if (!/makeLinkComponent|LinkProps|export\s*\{[^}]*\bLink\b/.test(text)) return []
  const exported = [...text.matchAll(/export\s*(?:\{[^}]*\}|(?:default\s+)?(?:const|function)?\s*\w+)/g)].flatMap(
    ([clause]) => clause.match(/\b[A-Z]\w*/g) ?? [],
  )
  return [...exported, path.posix.basename(file).replace(/\..*/, '')]
}

/** Why no link in a file can be rewritten, if there is a reason. */
export function fileObstacle(
  file: string,
  text: string,
  scripts: readonly Script[],
  isVirtual: boolean,
): string | undefined {
  const extension = extensionOf(file)
  if (extension === 'html' || extension === 'astro') return `migrate does not rewrite .${extension} files`
  const isCommonJs =
    extension === 'cjs' || (/\brequire\(|\bmodule\.exports\b/.test(text) && !/^\s*(?:import|export)\b/m.test(text))
  if (isCommonJs) return 'the file is CommonJS, and cannot take an import'
  if (/\bvi\.hoisted\(/.test(text)) return 'vi.hoisted runs before any import'
  const runsInNode = NODE_ONLY_FILE.test(file) || importsOf(scripts).some(({ from }) => NODE_ONLY_PACKAGE.test(from))
  return isVirtual && runsInNode
    ? 'the file seems to run without the bundler, where virtual:paths does not exist; see the `module` option'
    : undefined
}

const pascalCase = (tag: string): string => tag.replace(/(?:^|-)(\w)/g, (_, letter: string) => letter.toUpperCase())

/** Whether a link is a pattern for a typed `Link`, which is checked already and would refuse a built URL. */
export function isForTypedLink(
  { site }: Link,
  imports: readonly Import[],
  typedLinks: ReadonlySet<string>,
  ownsTypedLink: boolean,
): boolean {
  if (site.name !== 'href' || /^[a-z]+$/.test(site.tag ?? '')) return false
  const isTyped = ({ from, local, imported }: Import): boolean =>
    TYPED_LINK_MODULE.test(from) ||
    (/^(?:[.~#$]|@\/|src\/)/.test(from) &&
      [local, imported, path.posix.parse(from).name].some((name) => typedLinks.has(name)))
  // An object with `href` may be a nav item that is spread into one.
  if (site.tag === undefined) return site.siblings.length > 0 && imports.some(isTyped)
  const tag = pascalCase(site.tag)
  const imported = imports.find(({ local }) => local === tag.split('.')[0])
  return imported ? isTyped(imported) : ownsTypedLink || typedLinks.has(tag)
}

/** What a file's own code says about its links. */
export interface FileFacts {
  /** The variables and functions whose code encodes something. */
  encoders: ReadonlySet<string>
  /** Whether it has a type such as `'/a' | '/b'`, which the `string` of a call would not fit. */
  hasPathTypes: boolean
}

export function factsOf(text: string, scripts: readonly Script[]): FileFacts {
  const encoders = new Set<string>()
  let hasPathTypes = false
  for (const { program, offset } of scripts) {
    walk(program, (node) => {
      const code = (): string => text.slice(node.start + offset, node.end + offset)
      if (/^TS(?:Template)?LiteralType$/.test(node.type) && code()[1] === '/') hasPathTypes = true
      const target = node.type === 'AssignmentExpression' ? node.left : node.id
      if (isNode(target) && target.type === 'Identifier' && code().includes('encodeURI')) encoders.add(nameOf(target)!)
    })
  }
  return { encoders, hasPathTypes }
}

function isEncodedAlready({ code, isEncoded }: Hole, encoders: ReadonlySet<string>): boolean {
  if (isEncoded) return code.startsWith('...')
  return /encode|escape/i.test(code) || (code.match(/[\w$]+/g) ?? []).some((name) => encoders.has(name))
}

/** Why a link cannot be rewritten, whichever route it leads to. */
export function linkObstacle(link: Link, { encoders, hasPathTypes }: FileFacts): string | undefined {
  const { site, texts, holes } = link
  if (site.obstacle) return site.obstacle
  if (hasPathTypes && !/^[a-z]+$/.test(site.tag ?? ''))
    return 'the file has types for literal paths, which a call may not fit'
  if (
    ROUTER_PATTERN.test(texts.join('_').replace(/#.*|\?[^/].*/s, '')) ||
    site.siblings.some((name) => name === 'params' || name === 'search')
  ) {
    return "it is a router's own pattern, which that router fills in"
  }
  return holes.some((hole) => isEncodedAlready(hole, encoders))
    ? 'a hole may be encoded already, and would be encoded twice'
    : undefined
}

/** Why a call might not compile. */
export function callObstacle({ route, params }: Call): string | undefined {
  const { PathParams, PathQuery } = route.exportedBy
  const declared = PathQuery ? 'PathQuery' : PathParams && Object.keys(params).length > 0 ? 'PathParams' : undefined
  return (
    declared &&
    `${route.pattern} has a ${declared} type, which its values may not fit; write paths.${route.alias ?? route.name}(…) by hand`
  )
}
