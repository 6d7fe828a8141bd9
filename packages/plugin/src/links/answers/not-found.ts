import path from 'node:path'
import type { Settings } from '../../options/settings.ts'
import type { Evaluator } from '../../source/evaluate/index.ts'
import { CODE_FILE, isComponentFile } from '../../source/scripts.ts'
import type { SourceFile } from '../../source/source-file.ts'
import { child, children, isFunction, walk, type SyntaxNode } from '../../source/syntax.ts'
import { isFile } from '../../support/file-system.ts'
import { formatPattern, parsePattern } from '../../support/grammar.ts'
import type { Route } from '../../table/types.ts'
import { withoutScripts } from '../find/markup/nodes.ts'
import { servedDestination, type Destination } from './destinations.ts'
import { ANYWHERE, mayReadUrl, NEARBY } from './reads-url.ts'

const NOT_FOUND_NAME = /404|not[-_ ]?found|no[-_ ]?match|missing/i
const NOT_FOUND_TEXT =
  /(?<![\d#])404(?!\d)|not[-_ ]?found|no[-_ ]?match|nothing here|(?:not|n't) (?:exist|find|be found)|no such/i
/** Signs that a page looks content up. Such a page may mention 404 for a missing post, and is still no 404 page. */
const LOOKS_UP = /\bparams\b|useParams|getStaticPaths|generateStaticParams|\bawait\b|\bslug\b|Content(?:Doc|Renderer)/
/** A catch-all that sends everyone to one place. */
const SENDS_AWAY = /<(?:Navigate|Redirect)\b|\bredirect(?:: *|\((?:\d+, *)?)["'{A-Z]/
const CONDITION = /^(?:if|try|switch)\b|\s(?:\?|\?\?|&&|\|\|)\s|fallback=|notFoundComponent|errorComponent/

const isCatchAll = ({ segments }: Pick<Route, 'segments'>): boolean =>
  segments.at(-1)?.length === 1 && segments.at(-1)![0]!.sigil === '*'

/** Whether a page's loader or component ends in a 404 whatever it is asked, apart from redirects on the way. */
function alwaysFails({ program, text }: SourceFile): boolean {
  const codeOf = ({ start, end }: SyntaxNode): string => text.slice(start, end)
  return children(program, 'body').some((statement) => {
    if (!/^export (?:default |(?:async |const |function )+(?:load|loader|GET)\b)/.test(codeOf(statement))) return false
    let body: SyntaxNode | undefined
    let returnsContent = false
    walk(statement, (node) => {
      body ??= isFunction(node) ? child(node, 'body') : undefined
      if (node.type === 'ReturnStatement' && !NOT_FOUND_TEXT.test(codeOf(node)) && !/redirect/i.test(codeOf(node)))
        returnsContent = true
    })
    const last = body && codeOf(body.type === 'BlockStatement' ? (children(body, 'body').at(-1) ?? body) : body)
    return !!last && !returnsContent && !CONDITION.test(last) && (NOT_FOUND_TEXT.test(last) || SENDS_AWAY.test(last))
  })
}

function isNotFoundPage(source: SourceFile): boolean {
  const { path: file, text } = source
  if (!CODE_FILE.test(file)) return false
  const code = text.replace(/\/\*.*?\*\/|^\s*\/\/.*?$/gms, '')
  const showsNothing = file.endsWith('.vue') && !/\{\{|<[A-Z]|<\w+-|\s(?::|v-)\w/.test(withoutScripts(text))
  if (NOT_FOUND_TEXT.test(text) && showsNothing) return true
  return (NOT_FOUND_TEXT.test(code) && !LOOKS_UP.test(code)) || (!isComponentFile(file) && alwaysFails(source))
}

/** The code of the catch-all that starts on a line, without the routes below it. */
function catchAllAt({ program, text, lines }: SourceFile, line: number): string {
  const found: SyntaxNode[] = []
  walk(program, (node) => {
    const first = lines.positionOf(node.start).line
    if (first === line && /^(?:ObjectExpression|JSXElement)$/.test(node.type)) found.push(node)
    return first <= line && line <= lines.positionOf(node.end).line
  })
  const codes = found
    .sort((a, b) => a.start - b.start)
    .map(({ start, end }) => text.slice(start + 1, end).split(/<Route\b|\bchildren:/)[0]!)
  return codes.find((code) => /\bpath\b *[:=][^,\n]*\*/.test(code)) ?? codes[0] ?? ''
}

function looksLikeNotFound(
  { segments, params, page, line, files: names }: Route,
  hasSiblings: boolean,
  root: string,
  evaluator: Evaluator,
): boolean {
  const { files } = evaluator
  const read = (name: string): SourceFile[] =>
    isFile(path.join(root, name)) ? [files.read(path.join(root, name))] : []
  if (NOT_FOUND_NAME.test(`${params.at(-1)!.text} ${page?.split('/').slice(-2).join('/')}`)) return true
  if (line === undefined) {
    const sources = names.flatMap(read)
    // A page that only words the 404 may have a loader beside it that looks the content up.
    return sources.some(isNotFoundPage) && sources.every((each) => isNotFoundPage(each) || !LOOKS_UP.test(each.text))
  }
  const [declaration = ''] = read(names[0]!).map((source) => catchAllAt(source, line))
  if ((NOT_FOUND_TEXT.test(declaration) && !LOOKS_UP.test(declaration)) || SENDS_AWAY.test(declaration)) return true
  const isRoot = segments.every(([first]) => first!.sigil)
  if (/(?:element|[cC]omponent)\W+\w*Error/.test(declaration) && isRoot) return true
  const own = page === undefined || page === names[0] ? undefined : page
  if (own && read(own).some(isNotFoundPage)) return true
  // `/admin/*` with no other route below `/admin` is a whole section, and not a fallback.
  if (!isRoot && !hasSiblings) return false
  // A page that cannot tell one URL from another is a fallback, whatever it shows.
  const component = /\belement\W+([A-Z]\w*)\s*\/>|\b[cC]omponent\W+([A-Z]\w*)\s*[,}]/
    .exec(declaration)
    ?.slice(1)
    .join('')
  const module = evaluator.module(path.join(root, own ?? names[0]!))
  return (
    (own ?? component) !== undefined && !mayReadUrl(module, own ? undefined : component, isRoot ? ANYWHERE : NEARBY)
  )
}

/** The catch-alls that only say that there is no such page. A link that ends there is dead. */
export function findNotFoundPages({ root, links }: Settings, routes: readonly Route[], evaluator: Evaluator): Route[] {
  const named = links.notFound?.map((pattern) => formatPattern(parsePattern(pattern)))
  const hasSiblings = (route: Route): boolean => {
    const prefix = `${formatPattern(route.segments.slice(0, -1))}/`
    return routes.some(
      (other) => other !== route && other.files[0] === route.files[0] && other.pattern.startsWith(prefix),
    )
  }
  return routes.filter((route) =>
    named
      ? named.includes(route.pattern)
      : isCatchAll(route) && looksLikeNotFound(route, hasSiblings(route), root, evaluator),
  )
}

/**
 * The routes without the 404 pages. If `/settings/*` is one and is declared in code, `/settings` itself stays alive,
 * since such a route often redirects from there to a first tab.
 */
export function withoutNotFound(routes: readonly Route[], notFound: readonly Route[]): Destination[] {
  return routes.flatMap((route): Destination | [] => {
    if (!notFound.includes(route)) return route
    return route.line === undefined
      ? []
      : servedDestination({ kind: 'redirect', segments: route.segments.slice(0, -1) })
  })
}

/** Says what was made of each 404 page, and of each catch-all that takes every link. */
export function describeCatchAlls(routes: readonly Route[], notFound: readonly Route[]): string[] {
  return routes.flatMap((route) => {
    const name = `${route.pattern}${route.page ? ` (${route.page})` : ''}`
    if (notFound.includes(route))
      return `${name} counts as a 404 page, so links that only it takes are dead. \`links.notFound\` overrules that.`
    return isCatchAll(route) && route.segments.flat().every(({ sigil }) => sigil)
      ? `${name} counts as content, so links that only it takes are doubts. If it is the 404 page, list it in \`links.notFound\`.`
      : []
  })
}
