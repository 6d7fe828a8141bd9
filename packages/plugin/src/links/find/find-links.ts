import type { Module } from '../../source/evaluate/index.ts'
import type { SourceFile } from '../../source/source-file.ts'
import { child, unwrapped, type SyntaxNode } from '../../source/syntax.ts'
import type { Link, LinkUrl, Strength } from '../link.ts'
import { anchorsIn } from './anchors.ts'
import { Candidates } from './candidates.ts'
import { urlOf, textsOf, TYPED_MODULE, type Part, type Texts } from './urls.ts'
import { isWeak, LINK_NAME, type LinkSlots } from './link-slots.ts'
import { dottedName, slotsInFile, type Slot } from './slots.ts'
import { branchesOf, linkTextsOf, routeNamesOf, spellsPath, valueOf } from './values.ts'
import { forwardsOf, isOwnFunction } from './wrappers.ts'

const GENERATED = /@generated|(?:auto|automatically)[- ]?generated|do not edit(?! (?:the|these|those|any)\b(?! file))/i
const FIRST_COMMENTS = /^(?:\s*(?:\/\/.*|\/\*[^]*?\*\/))*/
const REFERENCE = /^(?:Identifier|MemberExpression|CallExpression)$/
const MARKDOWN = /\.mdx?$/
const MARKDOWN_LINK = /(?<!!\[[^\]]*\]\()(?<=\]\(<?|\]:\s{1,99}<?|(?:href|to)=["'])\/(?!\/)/g

const hasPath = ({ written, url }: LinkUrl): boolean => written.some(({ from }) => url[from] === '/')

function linkAt(
  slot: Slot,
  source: SourceFile,
  strength: Strength,
  node: SyntaxNode,
  texts: Texts,
  rules: LinkSlots,
  isWrapped = false,
): Link {
  const { kind, name, owner } = slot
  const urls = texts.map((parts) => urlOf(rules.rooted(parts, slot), isWrapped))
  return { kind, name, node, owner, source, strength, urls, routeNames: [], sinks: [] }
}

/**
 * @param names Where the file names a constant or a helper that holds a path, such as `HELP` after
 * `const HELP = '/help'`.
 */
function ownLinks(slot: Slot, source: SourceFile, strength: Strength, rules: LinkSlots, names: Candidates): Link[] {
  const isPassedOn = slot.kind === 'attribute' || slot.kind === 'argument' || slot.kind === 'comparison'
  const isFollowed = (node: SyntaxNode): boolean =>
    isPassedOn &&
    REFERENCE.test(node.type) &&
    (slot.kind === 'comparison' ||
      LINK_NAME.test(slot.name) ||
      names.areIn(node.type === 'CallExpression' ? child(node, 'callee') : node))
  return branchesOf(slot.node).flatMap((node) => {
    if (isWeak(strength))
      return spellsPath(node) || isFollowed(node)
        ? linkAt(slot, source, strength, node, textsOf(valueOf(slot, node)), rules)
        : []
    const value = valueOf(slot, node)
    const use = linkAt(slot, source, strength, node, linkTextsOf(value), rules)
    if (strength !== 'request' && use.urls.length === 0) use.routeNames = routeNamesOf(value)
    return use
  })
}

/** Whether a helper's result has the text of its argument in it, and is a URL rather than a sentence. */
const isUrlFrom = ({ start, end }: SyntaxNode, parts: readonly Part[]): boolean =>
  parts.some(({ kind, at }) => kind === 'piece' && start <= at.node.start && at.node.end <= end) &&
  !parts.some((part) => part.kind === 'piece' && /[\s"<(]/.test(part.text))

function htmlLinks(slot: Slot, source: SourceFile, rules: LinkSlots): Link[] {
  return anchorsIn(slot, source).map((texts) => ({
    ...linkAt(slot, source, 'likely', slot.node, texts, rules),
    kind: 'html',
    name: 'href',
  }))
}

function linksOf(slot: Slot, source: SourceFile, rules: LinkSlots, paths: Candidates, names: Candidates): Link[] {
  const { kind, name, owner, scope, index } = slot
  if (kind === 'html') return htmlLinks(slot, source, rules)
  if (rules.isRouteLocation(slot)) {
    const routeNames = routeNamesOf(scope.evaluate(owner))
    return [{ ...linkAt(slot, source, 'likely', owner, [], rules), routeNames }]
  }
  const strength = rules.strengthOf(slot)
  if (!strength || (kind === 'argument' && TYPED_MODULE.test(scope.lookup(name)?.imported?.from ?? ''))) return []
  if (kind === 'argument' && index === 0 && (name === 'URL' || rules.pathFunctionOf({ node: owner, scope })))
    return [linkAt(slot, source, 'possible', owner, textsOf(scope.evaluate(owner)), rules)]
  const own = ownLinks(slot, source, strength, rules, names)
  const holdsPath = /^(?:Object|Array)Expression$/.test(unwrapped(slot.node).type) && paths.areIn(slot.node)
  const mayBeWrapped = holdsPath || names.areIn(slot.node) || own.some(({ urls }) => urls.some(hasPath))
  const forwards = mayBeWrapped ? forwardsOf(slot, rules) : []
  const forwarded = [...new Set(forwards.map((each) => each.strength))].map((each) => {
    const alike = forwards.filter((forward) => forward.strength === each)
    const use = linkAt(
      slot,
      source,
      each,
      slot.node,
      alike.map(({ parts }) => parts),
      rules,
      true,
    )
    return { ...use, sinks: alike.flatMap(({ sink }) => branchesOf(sink)) }
  })
  // A wrapper may put something before it, whatever its prop is called.
  if (forwards.length > 0 && strength === 'sure') for (const each of own) each.strength = 'likely'
  // In `teamUrl('/edit')`, the argument may be only a part. So the helper's result is checked in its place.
  const isGivenToHelper =
    kind === 'argument' &&
    strength === 'possible' &&
    forwards.length === 0 &&
    own.some(({ urls }) => urls.some(hasPath))
  const results =
    isGivenToHelper && isOwnFunction(slot)
      ? textsOf(scope.evaluate(owner)).filter((parts) => isUrlFrom(slot.node, parts))
      : []
  const made = results.length > 0 ? [linkAt(slot, source, strength, owner, results, rules)] : []
  return [
    ...(made.length > 0 ? made : own),
    ...forwarded,
    ...(strength === 'possible' ? htmlLinks(slot, source, rules) : []),
  ]
}

/** The tag of the element whose attribute holds a link. */
export const tagOf = ({ kind, owner }: Pick<Link, 'kind' | 'owner'>): string | undefined =>
  kind === 'attribute' ? dottedName(child(owner, 'name')) : undefined

/**
 * All that may be a link in one file. It is parsed only if its text has a path, or the name of a place for links.
 * @param holders Find the names of constants and helpers that are to be followed wherever they go.
 * @throws A `SyntaxFault`, or a `UserError` if it cannot be read.
 */
export function findLinks(module: Module, rules: LinkSlots, holders: readonly RegExp[] = []): Link[] {
  const source = module.evaluator.files.read(module.file)
  const { text } = source
  if (GENERATED.test(FIRST_COMMENTS.exec(text.slice(0, 500))![0])) return []
  const isMarkdown = MARKDOWN.test(module.file)
  const paths = Candidates.of(text, ...(isMarkdown ? [MARKDOWN_LINK] : rules.pathStartsIn(text)))
  const names = Candidates.of(text, ...(isMarkdown ? [] : holders))
  if (paths.count + names.count === 0 && (isMarkdown || Candidates.of(text, rules.sureWords).count === 0)) return []
  const all = isMarkdown ? paths : Candidates.of(text, rules.sinkWords).with(paths, names)
  return slotsInFile(module, all).flatMap((slot) => linksOf(slot, source, rules, paths, names))
}
