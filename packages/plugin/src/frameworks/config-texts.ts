import type { ConfigFile } from '../source/config/config-file.ts'
import { get, itemsOf, optionsOf, stringOf, valueFrom, type Value } from '../source/evaluate/index.ts'

/** Picks, from a part of a config, the values that should be text. */
export type Pick = (value: Value) => Value[]

/** All that a value may be, but for `undefined` and the like. */
export const given: Pick = (value) => optionsOf(value).filter(({ kind }) => kind !== 'primitive')

/** The items of a list, or else the value itself. */
export const each: Pick = (value) =>
  given(value).flatMap((option) =>
    option.kind === 'list' ? itemsOf(option).items.flatMap((item) => given(item.value)) : option,
  )

/** The keys of an object, each with its value. A hole stands for the keys that are not known. */
export function entriesOf(value: Value): [key: Value, value: Value][] {
  return given(value).flatMap((option): [Value, Value][] => {
    if (option.kind !== 'dictionary') return [[option, option]]
    const known = [...option.properties].map(([key, item]): [Value, Value] => [valueFrom(key, item.at), item.value])
    return option.rest ? [...known, [option.rest, option.rest]] : known
  })
}

export const keysOf: Pick = (value) => entriesOf(value).map(([key]) => key)
export const valuesOf: Pick = (value) => entriesOf(value).flatMap(([, item]) => given(item))

/** For a list that has texts, or objects with the text under a key. */
export const eachOr =
  (key: string): Pick =>
  (value) =>
    each(value).flatMap((item) => (item.kind === 'dictionary' ? given(get(item, key)) : item))

export const knownTexts = (values: readonly Value[]): string[] => [
  ...new Set(values.flatMap((value) => stringOf(value) ?? [])),
]

const areKnown = (values: readonly Value[]): boolean => values.every((value) => stringOf(value) !== undefined)

/** The texts that are known among some values. The user is told of the others. */
export function textsAmong(config: ConfigFile, key: string, values: readonly Value[]): string[] {
  if (!areKnown(values)) config.unread.add(key)
  return knownTexts(values)
}

/** The texts in a part of a config. It is run only if one of them is open, whatever else in that part may be. */
export async function readTexts(config: ConfigFile, keys: readonly string[], pick: Pick): Promise<string[]> {
  const written = pick(config.at(...keys))
  return textsAmong(config, keys.join('.'), areKnown(written) ? written : pick(await config.resolve(...keys)))
}
