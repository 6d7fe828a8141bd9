import {
  dictionary,
  get,
  namesIn,
  optionsOf,
  type Hole,
  type Place,
  type Scope,
  type Value,
} from '../../source/evaluate/index.ts'
import { child, children, isFunction, unwrapped, type SyntaxNode } from '../../source/syntax.ts'
import { memoize } from '../../support/memoize.ts'
import type { Strength } from '../link.ts'
import { Candidates } from './candidates.ts'
import type { Part, Texts } from './urls.ts'
import { isWeak, type LinkSlots } from './link-slots.ts'
import { dottedName, slotsIn, slotsInFile, type Slot } from './slots.ts'
import { branchesOf, linkTextsOf, valueOf } from './values.ts'

/** What a call, or an element, gives to one of the app's own functions. */
interface Frame {
  callee: SyntaxNode
  argument: (index: number) => Value | undefined
  caller: Frame | undefined
}

/** A link inside the app's own component or helper, filled in with the text that its caller gave. */
export interface Forward {
  strength: Strength
  sink: SyntaxNode
  parts: readonly Part[]
}

const DEEPEST_WRAPPER = 4
const MOST_TEXTS = 200

/** What the callers gave for a hole that is a parameter, or a member of one. */
function givenFor({ origin }: Hole, frame: Frame | undefined): Value | undefined {
  if (!frame) return undefined
  if (origin?.type === 'parameter') return origin.of.node === frame.callee ? frame.argument(origin.index) : undefined
  if (origin?.type !== 'member') return undefined
  const owner = givenFor(origin.of, frame)
  return owner && get(owner, origin.key)
}

/** A text with the callers' values in the place of parameters. */
function filled(parts: readonly Part[], frame: Frame | undefined): Texts {
  if (!frame) return [parts.map((part) => ({ ...part, isGiven: true }))]
  let texts: Texts = [[]]
  for (const part of parts) {
    const given = part.kind === 'hole' && givenFor(part, frame)
    const options = given ? linkTextsOf(given).flatMap((each) => filled(each, frame.caller)) : []
    const added = options.length > 0 && texts.length * options.length <= MOST_TEXTS ? options : [[part]]
    texts = texts.flatMap((text) => added.map((more) => [...text, ...more]))
  }
  return texts
}

const isGivenPath = (parts: readonly Part[]): boolean =>
  parts.some((part) => part.isGiven && part.kind === 'piece' && part.text.startsWith('/'))

function calleesOf({ kind, owner, scope }: Slot): Place[] {
  const callee = child(owner, kind === 'attribute' ? 'name' : 'callee')
  const tag = kind === 'attribute' ? dottedName(callee) : undefined
  if (tag !== undefined && !/^[A-Z]/.test(tag)) return []
  const value = callee.type === 'MarkupName' ? scope.lookup(tag!)?.lazy.value : scope.evaluate(callee)
  return (value ? optionsOf(value) : []).flatMap((option) => (option.kind === 'function' ? option.at : []))
}

export const isOwnFunction = (slot: Slot): boolean => calleesOf(slot).length > 0

function findSlots({ node, scope }: Place, names: readonly string[], rules: LinkSlots): Slot[] {
  const { module } = scope
  const words = names.filter((name) => /^\w+$/.test(name)).map((name) => new RegExp(`\\b${name}\\b`, 'g'))
  const candidates = Candidates.of(module.source.text, rules.sinkWords, ...words)
  try {
    return node.type === 'Program' ? slotsInFile(module, candidates) : slotsIn({ node, scope }, candidates)
  } catch {
    // A file that cannot be read is reported when its own turn comes.
    return []
  }
}

/** A slot in a wrapper, and the texts that it can hold, with holes for the parameters. */
interface Inner {
  slot: Slot
  strength: Strength
  texts: Texts
}

const known = memoize<Scope, Map<string, Inner[]>>(() => new Map(), new WeakMap())

/** The slots of a function or a component that take links, or that pass one of these names on. */
function innerSlotsOf(callee: Place, names: readonly string[], rules: LinkSlots): Inner[] {
  const { text } = callee.scope.module.source
  const isPassedOn = ({ kind, node }: Slot): boolean =>
    (kind === 'attribute' || kind === 'argument') &&
    !isFunction(unwrapped(node)) &&
    names.some((name) => text.slice(node.start, node.end).includes(name))
  const find = (): Inner[] =>
    findSlots(callee, names, rules).flatMap((slot) => {
      const strength = rules.strengthOf(slot)
      if (!strength || (isWeak(strength) && !isPassedOn(slot))) return []
      return { slot, strength, texts: branchesOf(slot.node).flatMap((branch) => linkTextsOf(valueOf(slot, branch))) }
    })
  return memoize(find, known(callee.scope))(`${callee.node.type} ${callee.node.start} ${names.join()}`)
}

/** Follows a prop or an argument into the app's own component or function, to the links that it ends in. */
export function forwardsOf(slot: Slot, rules: LinkSlots, caller?: Frame, depth = 0): Forward[] {
  const { kind, name, owner, index, scope } = slot
  if (depth === DEEPEST_WRAPPER || (kind !== 'attribute' && kind !== 'argument')) return []
  const argument = (at: number): Value | undefined => {
    if (kind === 'attribute') return at === 0 ? dictionary(children(owner, 'attributes'), slot) : undefined
    const node = children(owner, 'arguments')[at]
    return node && scope.evaluate(node)
  }
  return calleesOf(slot).flatMap((callee) => {
    const frame = { callee: callee.node, argument, caller }
    const names = kind === 'attribute' ? [name] : namesIn(children(callee.node, 'params')[index] ?? null)
    return innerSlotsOf(callee, names, rules).flatMap(({ slot: inner, strength, texts: open }) => {
      const texts = open.flatMap((parts) => filled(parts, frame)).filter(isGivenPath)
      if (texts.length === 0) return []
      const deeper = forwardsOf(inner, rules, frame, depth + 1)
      if (deeper.length > 0 || isWeak(strength)) return deeper
      return texts.map((parts) => ({ strength, sink: inner.node, parts }))
    })
  })
}
