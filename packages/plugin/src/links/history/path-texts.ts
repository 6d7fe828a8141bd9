// The texts that may name a URL: those that `check` knows as links, and any other that has a path in it.
import type { SourceFile } from '../../source/source-file.ts'
import { child, children, isNode, unwrapped, type SyntaxNode } from '../../source/syntax.ts'
import type { Decision } from '../check/decisions.ts'
import type { Candidate } from '../check/candidate.ts'
import { API_FILE } from '../check/candidate-reader.ts'
import { isIgnored } from '../find/ignore-comments.ts'
import { dottedName, keyOf } from '../find/slots.ts'
import { HOLE, pathOf } from '../link-path.ts'
import type { Link, UrlPart } from '../link.ts'
import { spellingOf } from '../spelling.ts'
import { ancestorsOf, type Nested } from './trees.ts'

export interface PathText {
  /** With `HOLE` for each value that is not known. */
  path: string
  parts: readonly UrlPart[]
  /** The code of the value before it, if there is one. */
  prefix: string | undefined
  /** How it is used: as a whole URL, as the start of some, or as any part of one. */
  use: 'whole' | 'start' | 'part'
  /** Where it goes: to the app's pages, to whatever answers the app's origin, or to an API's client. */
  target: 'page' | 'origin' | 'api'
  link?: Link | undefined
  /** Whether it stands inside a longer text, as a link does in a string of HTML or Markdown. */
  isEmbedded?: boolean
}

/** What stands for "and all below" at the end of a pattern or a regular expression. */
const ANY_REST =
  /(?:\/?\*+|\/?\((?:\?:)?\/?\.[*+]\)\??|\/?:\w+(?:\(\.[*+]\))?[*+]|\/?\.[*+]|\((?:\?[:=])?[/|$]+\)|\/\?|\/)\$?$|\$$/
const ALTERNATIVES = /(?::\w+)?\((?:\?:)?([^()?][^()]*\|[^()]*)\)/
const EXCEPTIONS = /^\/\(+\?!([^)]*)/
const TESTS_TEXT = /(?:^|\.)(startsWith|endsWith|includes|indexOf|replace|replaceAll|split|match|search)$/
const ABOUT_URL = /path|url|uri|route|href|location|link|hash|\b(?:to|from)\b/i
const ABOUT_FILES = /(?:^|\.)(?:join|resolve|require|log|glob|mock|\w+File(?:Sync)?)$|\bfile/i
const SENDS_REQUEST = /(?:^|\.)(?:get|post|put|patch|del|delete|request|intercept)$|api|fetch|axios/i

/** The paths that a pattern stands for, as `/(a|b)/:rest*` does for what starts with `/a` and with `/b`. */
export function expand(text: PathText): PathText[] {
  const exceptions = EXCEPTIONS.exec(text.path)?.[1]?.split('|')
  if (exceptions) return exceptions.map((name) => ({ ...text, path: `/${name.replace(/[/$]+$/, '')}`, use: 'start' }))
  const group = ALTERNATIVES.exec(text.path)
  const paths =
    group && /\w/.test(group[1]!)
      ? group[1]!.split('|').map((name) => text.path.replace(group[0], () => name))
      : [text.path]
  return paths.map((whole) => {
    const path = whole.replace(ANY_REST, '')
    // A link may end in a slash and still be whole.
    const isStart =
      path !== whole && !whole.endsWith('$') && !(whole === `${path}/` && text.link && text.link.kind !== 'comparison')
    return { ...text, path, use: isStart && text.use === 'whole' ? 'start' : text.use }
  })
}

const useBy = (callee: string): PathText['use'] =>
  /startsWith$|^matcher$/.test(callee) ? 'start' : TESTS_TEXT.test(callee) ? 'part' : 'whole'

/** A candidate of `check`, unless it is plainly no URL of the app. */
export function textOfCandidate(candidate: Candidate | Decision): PathText[] {
  const { url, link, facts, answer } = candidate
  const rule = 'rule' in candidate ? candidate.rule.id : ''
  if (!url || !answer || facts.isExcused || facts.declaresRoute || /^(?:part-of-link|lives-after-prefix)$/.test(rule))
    return []
  const isForApi =
    facts.strength === 'client' || (facts.strength === 'possible' && facts.isApiPath && link.kind === 'argument')
  const target = isForApi ? 'api' : facts.strength === 'request' ? 'origin' : 'page'
  const prefix = url.start === 'prefix' && !url.mayBeBare ? url.prefix : undefined
  // A `?` in a pattern starts no query.
  const path = /\(\?/.test(url.url) ? url.url : pathOf(url)
  return [
    { path, parts: url.written, prefix, use: link.kind === 'comparison' ? useBy(link.name) : 'whole', target, link },
  ]
}

/** The text of a string, a template or a regular expression, with where each part of it stands. */
function spell(node: SyntaxNode, source: SourceFile): Pick<PathText, 'path' | 'parts' | 'prefix'> | undefined {
  const regex = (node.regex as { pattern: string } | undefined)?.pattern
  const { texts, holes } = regex
    ? { texts: [regex.replace(/^\^/, '').replace(/\\([/.-])/g, '$1')], holes: [] }
    : spellingOf(node, source.text)
  const nodes = node.type === 'TemplateLiteral' ? children(node, 'quasis') : [node]
  // Under a hash router, a guard compares `location.hash`.
  texts[0] = texts[0]!.replace(/^#(?=\/)/, '')
  const first = Number(texts[0] === '' && holes.length > 0)
  let path = ''
  const parts = nodes.slice(first).map((each, index): UrlPart => {
    const from = path.length + Number(index > 0)
    path += (index > 0 ? HOLE : '') + texts[first + index]!
    return { source, node: each, from, to: path.length, isWrapping: false }
  })
  const whole = /\(\?|[)/]\?/.test(path) ? path : path.replace(/[?#].*/s, '')
  return path.startsWith('/') && !/\s/.test(whole)
    ? { path: whole, parts, prefix: first ? holes[0]!.code : undefined }
    : undefined
}

/** A string that `check` has no use for, such as an item of a list, a key, or what a guard compares with. */
export function textOfLiteral(nested: Nested, source: SourceFile, name: string): PathText[] {
  const { node } = nested
  const spelled = /^(?:Literal|TemplateLiteral)$/.test(node.type) ? spell(node, source) : undefined
  const [parent, ...above] = ancestorsOf(nested).filter((each) => unwrapped(each) === each)
  if (!spelled || !parent || /^(?:Import|Export(?:All|Named))/.test(parent.type) || isIgnored(source, node.start))
    return []
  const isJoined = parent.operator === '+' && parent.right === node
  const prefix = isJoined ? source.text.slice(parent.start, child(parent, 'left').end) : spelled.prefix
  const call = [parent, ...above].find((each) => each.operator !== '+' && each.type !== 'ArrayExpression')
  const callee = call && isNode(call.callee) ? dottedName(call.callee) : ''
  const subject = callee && source.text.slice(call!.start, child(call!, 'callee').end)
  const isArgument =
    !!call && children(call, 'arguments').some(({ start, end }) => start <= node.start && node.end <= end)
  if (isArgument && (ABOUT_FILES.test(callee) || (TESTS_TEXT.test(callee) && !ABOUT_URL.test(subject)))) return []
  const isForApi = (isArgument && SENDS_REQUEST.test(callee) && !TESTS_TEXT.test(callee)) || API_FILE.test(name)
  const isAnchored = node.regex ? source.text.startsWith('/^', node.start) : true
  const use = !isAnchored ? 'part' : node.regex ? 'start' : isArgument ? useBy(callee) : 'whole'
  return [
    { ...spelled, prefix, use, target: isForApi && !ABOUT_URL.test(use === 'whole' ? '' : subject) ? 'api' : 'page' },
  ]
}

/** What stands before a link inside a longer text. */
export const BEFORE_EMBEDDED: string = String.raw`(?:href=\\?["']#?|\]\()`
const EMBEDDED = new RegExp(String.raw`(?<=${BEFORE_EMBEDDED}|^)/[^\s"'<>)?#\\]*`, 'g')

/** The links inside a sentence, or inside a string of HTML or Markdown. */
export function textsInProse({ node }: Nested, source: SourceFile): PathText[] {
  if (!/^(?:Literal|TemplateLiteral)$/.test(node.type) || isIgnored(source, node.start)) return []
  const { texts, holes } = spellingOf(node, source.text)
  if (!texts.some((text) => /[\s<(]/.test(text))) return []
  return (node.quasis ? children(node, 'quasis') : [node]).flatMap((piece, at) =>
    [...texts[at]!.matchAll(EMBEDDED)].flatMap(({ 0: own, index }): PathText[] => {
      const prefix = index === 0 ? holes[at - 1]?.code : undefined
      const path = at < holes.length && index + own.length === texts[at]!.length ? own + HOLE : own
      const parts = [{ source, node: piece, from: 0, to: own.length, isWrapping: false }]
      return index === 0 && at === 0 ? [] : [{ path, parts, prefix, use: 'whole', target: 'page', isEmbedded: true }]
    }),
  )
}

/**
 * Whether a text is the old path in a redirect from there, which is right as it is.
 * @param fresh What a redirect to the new path would have in it.
 */
export function isRedirectSource(nested: Nested, { text }: SourceFile, fresh: readonly string[]): boolean {
  const [parent, object, ...above] = ancestorsOf(nested).filter((each) => unwrapped(each) === each)
  const codeOf = (node: SyntaxNode | undefined): string => (node ? text.slice(node.start, node.end) : '')
  if (parent?.key === nested.node)
    return /redirect|proxy/.test(codeOf(child(parent, 'value')) + (above[0]?.key ? keyOf(above[0]) : ''))
  const siblings = object ? [...children(object, 'properties'), ...children(object, 'attributes')].map(keyOf) : []
  if (
    parent &&
    /^(?:source|src|from|path)$/.test(keyOf(parent)) &&
    siblings.some((key) => /^(?:dest(?:ination)?|to|redirect\w*)$/.test(key))
  )
    return true
  const test = [parent, object, ...above].find((each) => each?.type === 'IfStatement')
  const outcome = test && nested.node.end <= child(test, 'test').end ? codeOf(child(test, 'consequent')) : ''
  return /redirect|rewrite/i.test(outcome) && fresh.some((each) => outcome.includes(each))
}

const DATA_LINK =
  /(?<=\b(?:href|to|url|link|path|start_url|destination|redirect\w*)["']?\s*[:=]\s*\\?["']?|\]\()\/[^\s"',)\\]*/g
const REDIRECT_TARGET = /(?<=^[ \t]*\/\S*[ \t]+)\/\S*/gm

/** The paths in a file of data: a host's redirects, a menu in JSON or YAML, or front matter. */
export function textsOfData(source: SourceFile, end: number = source.text.length): PathText[] {
  const text = source.text.slice(0, end)
  if (/\b(?:openapi|swagger)\b/i.test(text.slice(0, 500))) return []
  return [...text.matchAll(source.path.includes('_redirects') ? REDIRECT_TARGET : DATA_LINK)].map(
    ({ 0: value, index }) => {
      const node = { type: 'Literal', start: index, end: index + value.length, value }
      const parts = [{ source, node, from: 0, to: value.length, isWrapping: false }]
      return { path: value.replace(/[?#].*/s, ''), parts, prefix: undefined, use: 'whole', target: 'origin' }
    },
  )
}
