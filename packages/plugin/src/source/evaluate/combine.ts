import { LIMITS } from '../../support/limits.ts'
import { get, itemsOf } from './read-value.ts'
import {
  choice,
  hole,
  Lazy,
  list,
  optionsOf,
  primitive,
  type Dictionary,
  type Hole,
  type Option,
  type Place,
  type Text,
  type Value,
} from './value.ts'

function partsOf(option: Option, at: Place): Text['parts'] {
  if (option.kind === 'text') return option.parts
  if (option.kind === 'hole') return [option]
  // "undefined" in a URL is nearly always a value that other code has set by then.
  const isNumber = option.kind === 'primitive' && ['number', 'bigint'].includes(typeof option.value)
  return [isNumber ? { kind: 'piece', at: option.at, text: String(option.value) } : hole(at)]
}

const sizeOf = (parts: Text['parts']): number =>
  parts.reduce((size, part) => size + (part.kind === 'piece' ? part.text.length : 1), 0)

/** Joins values into a string. One that has too many options to try them all becomes a hole in it. */
export function concat(values: readonly Pick<Lazy, 'at' | 'value'>[], at: Place): Value {
  let texts: Text['parts'][] = [[]]
  for (const { value, at: place } of values) {
    const options = texts.length * optionsOf(value).length > LIMITS.options ? [hole(place)] : optionsOf(value)
    const added = options.map((option) => partsOf(option, place).filter((part) => part.kind === 'hole' || part.text))
    texts = texts.flatMap((parts) => added.map((more) => [...parts, ...more]))
    if (texts.some((parts) => sizeOf(parts) > LIMITS.valueSize)) return hole(at)
  }
  return choice(
    texts.map((parts) => ({ kind: 'text', at, parts })),
    at,
  )
}

/** One list with all that any of these may hold. */
export const gathered = (lists: readonly Value[], at: Place): Value =>
  list([...new Set(lists.flatMap((each) => itemsOf(each, at).items))], false, at)

/** A dictionary that is being made. */
export interface Draft extends Dictionary {
  properties: Map<string, Lazy>
}

export const draft = (at: Place): Draft => ({ kind: 'dictionary', at, properties: new Map() })

/** What a key holds so far, fixed before a later write. */
function current({ properties, rest, at }: Draft, key: string): Lazy {
  return properties.get(key) ?? new Lazy(at, () => (rest ? get(rest, key, at) : primitive(undefined, at)))
}

/** Writes a property that may or may not be written. */
function maybeSet(target: Draft, key: string, value: Lazy): void {
  const before = current(target, key)
  target.properties.set(key, new Lazy(value.at, () => choice([before.value, value.value], value.at)))
}

/** Does to a dictionary what `...source` does. */
export function spreadInto(target: Draft, source: Value, isCertain: boolean = source.kind !== 'choice'): void {
  for (const option of optionsOf(source)) {
    if (option.kind === 'primitive') continue
    const rest: Hole | undefined =
      option.kind === 'dictionary' ? option.rest : option.kind === 'hole' ? option : hole(option.at)
    if (rest) for (const key of target.properties.keys()) maybeSet(target, key, new Lazy(rest.at, () => get(rest, key)))
    for (const [key, value] of option.kind === 'dictionary' ? option.properties : []) {
      if (isCertain) target.properties.set(key, value)
      else maybeSet(target, key, value)
    }
    target.rest = rest ?? target.rest
  }
}
