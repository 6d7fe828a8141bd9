import { isNode, nameOf, walk } from '../../source/syntax.ts'
import { extensionOf } from '../../source/scripts.ts'
import type { Interpolation } from '../spelling.ts'
import { isOnElement, type Literal, type Script } from './literal.ts'
import type { Call } from './resolve-link.ts'

const ROUTER_PATTERN = /\/[$:*]|\{-?\$|\/\[[^/]*\]|\/\([^/]*\)(?:\/|$)/

/** Why no link in a file can be rewritten, if there is a reason. */
export function fileObstacle(file: string, text: string): string | undefined {
  const extension = extensionOf(file)
  if (extension === 'html') return 'an .html file cannot take an import'
  const isCommonJs =
    extension === 'cjs' || (/\brequire\(|\bmodule\.exports\b/.test(text) && !/^\s*(?:import|export)\b/m.test(text))
  if (isCommonJs) return 'the file is CommonJS, and cannot take an import'
  return /\bvi\.hoisted\(/.test(text) ? 'vi.hoisted runs before any import' : undefined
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

function isEncodedAlready({ code, isEncoded }: Interpolation, encoders: ReadonlySet<string>): boolean {
  if (isEncoded) return code.startsWith('...')
  return /encode|escape/i.test(code) || (code.match(/[\w$]+/g) ?? []).some((name) => encoders.has(name))
}

/** Why a link cannot be rewritten, whichever route it leads to. */
export function linkObstacle(link: Literal, { encoders, hasPathTypes }: FileFacts): string | undefined {
  const { site, texts, holes } = link
  if (site.obstacle) return site.obstacle
  if (hasPathTypes && !isOnElement(link)) return 'the file has types for literal paths, which a call may not fit'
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
    `${route.pattern} has a ${declared} type, which its values may not fit; write paths.${route.name}(…) by hand`
  )
}
