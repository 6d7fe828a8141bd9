import type { Module } from '../../source/evaluate/index.ts'
import type { SourceFile } from '../../source/source-file.ts'
import { child, unwrapped, type SyntaxNode } from '../../source/syntax.ts'
import { Candidates, PATH_START } from './candidates.ts'
import { readingOf, textsOf, type Reading } from './reading.ts'
import { LINK_NAME, type Rules, type Strength } from './rules.ts'
import { dottedName, slotsInFile, type Slot } from './slots.ts'
import { branchesOf, linkTextsOf, routeNamesOf, spellsPath, valueOf } from './values.ts'
import { forwardsOf } from './wrappers.ts'

/** A value in a slot that may hold a link. */
export interface Use extends Pick<Slot, 'kind' | 'name' | 'node' | 'owner'> {
  source: SourceFile
  strength: Strength
  readings: Reading[]
  /** For `{ name }`, each with where it is written. */
  routeNames: { name: string; source: SourceFile; node: SyntaxNode }[]
  /** The sinks inside wrappers that it ends in. */
  sinks: SyntaxNode[]
}

const GENERATED = /@generated|(?:auto|automatically)[- ]?generated|do not edit/i
const MARKDOWN = /\.mdx?$/
const MARKDOWN_LINK = /(?<!!\[[^\]]*\]\()(?<=\]\(<?|\]: +<?|(?:href|to)=["'])\/(?!\/)/g
/** Slots whose names say that a value which is written elsewhere may be a link. */
const LINK_WORDS = /(?:[a-z]To|Href|[lL]ink|-to|-href)(?==[{"])|\b\w*(?:[rR]edirect|[nN]avigate)\w*(?=\()/g

const hasPath = ({ stretches, url }: Reading): boolean => stretches.some(({ from }) => url[from] === '/')

function usesOf(slot: Slot, source: SourceFile, rules: Rules, paths: Candidates): Use[] {
  const { kind, name, owner, scope, index } = slot
  const use = (strength: Strength, node: SyntaxNode, readings: Reading[], more?: Partial<Use>): Use => {
    return { kind, name, node, owner, source, strength, readings, routeNames: [], sinks: [], ...more }
  }
  const strength = rules.strengthOf(slot)
  if (!strength) return []
  const isBuilder =
    kind === 'argument' && index === 0 && (name === 'URL' || rules.pathFunctionOf({ node: owner, scope }))
  if (isBuilder)
    return [
      use(
        'possible',
        owner,
        textsOf(scope.evaluate(owner)).map((parts) => readingOf(parts)),
      ),
    ]
  const isPossible = strength === 'possible'
  const isFollowed =
    (kind === 'attribute' || kind === 'argument') &&
    LINK_NAME.test(name) &&
    index < (kind === 'argument' ? 2 : Infinity)
  const own = branchesOf(slot.node).flatMap((node) => {
    if (
      isPossible &&
      !spellsPath(node) &&
      !(isFollowed && /^(?:Identifier|MemberExpression|CallExpression)$/.test(node.type))
    )
      return []
    const value = valueOf(slot, node)
    const readings = (isPossible ? textsOf(value) : linkTextsOf(value)).map((parts) => readingOf(parts))
    const names = isPossible || strength === 'request' || readings.length > 0 ? [] : routeNamesOf(value)
    const routeNames = names.map(({ name, at }) => ({ name, node: at.node, source: at.scope.module.source }))
    return use(strength, node, readings, { routeNames })
  })
  const holdsPath = /^(?:Object|Array)Expression$/.test(unwrapped(slot.node).type) && paths.areIn(slot.node)
  const mayBeWrapped = holdsPath || own.some(({ readings }) => readings.some(hasPath))
  const forwards = mayBeWrapped ? forwardsOf(slot, rules) : []
  const forwarded = [...new Set(forwards.map((each) => each.strength))].map((each) => {
    const alike = forwards.filter((forward) => forward.strength === each)
    const readings = alike.map(({ parts }) => readingOf(parts, true))
    return use(each, slot.node, readings, { sinks: alike.map(({ sink }) => sink) })
  })
  // A wrapper may put something before it, whatever its prop is called.
  if (forwards.length > 0 && strength === 'sure') for (const each of own) each.strength = 'likely'
  return [...own, ...forwarded]
}

/** The tag of the element that a use stands on. */
export const tagOf = ({ kind, owner }: Pick<Slot, 'kind' | 'owner'>): string | undefined =>
  kind === 'attribute' ? dottedName(child(owner, 'name')) : undefined

/**
 * All that may be a link in one file. It is parsed only if its text has a path, or the name of a place for links.
 * @throws A `SyntaxFault`, or a `UserError` if it cannot be read.
 */
export function findUses(module: Module, rules: Rules): Use[] {
  const source = module.evaluator.files.read(module.file)
  const { text } = source
  if (GENERATED.test(/^(?:\s*(?:\/\/.*|\/\*[^]*?\*\/))*/.exec(text.slice(0, 500))![0])) return []
  const isMarkdown = MARKDOWN.test(module.file)
  const candidates = isMarkdown
    ? new Candidates(text, MARKDOWN_LINK)
    : new Candidates(text, PATH_START, rules.sinkWords, LINK_WORDS)
  const slots = slotsInFile(module, candidates)
  if (slots.length === 0) return []
  const paths = new Candidates(text, PATH_START)
  return slots.flatMap((slot) => usesOf(slot, source, rules, paths))
}
