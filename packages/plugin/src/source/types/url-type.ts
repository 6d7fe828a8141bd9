import type { Module } from '../evaluate/index.ts'
import { findExported } from './declarations.ts'
import { readDeclared, readType } from './read-type.ts'
import {
  isNullish,
  isSimple,
  isWithin,
  membersOf,
  Unreadable,
  unreadable,
  type Member,
  type Simple,
  type Type,
} from './type.ts'

/** What a key can be, in the terms that a URL has. */
export interface KeyType {
  /** What one value can be. */
  options: readonly Simple[]
  isOne: boolean
  isList: boolean
  isNullable: boolean
  isRequired: boolean
}

/** A `PathParams` or a `PathQuery` as plain data, or the key at which it could not be read, if it came that far. */
export type UrlType =
  { keys: ReadonlyMap<string, KeyType>; rest: KeyType | undefined } | { keys?: undefined; unreadableKey?: string }

const covers = (outer: Type, inner: Type): boolean => inner.every((one) => outer.some((other) => isWithin(one, other)))

function keyTypeOf({ isOptional, type: read }: Member): KeyType {
  const type = read()
  const singles = type.filter(isSimple).filter((option) => !isNullish(option))
  const lists = type.flatMap((option) =>
    isSimple(option) ? [] : [option.kind === 'list' && !option.isTuple ? option.item : unreadable()],
  )
  const forms = [singles, ...lists.map((items) => items.filter((item) => !isNullish(item)))].filter(
    ({ length }) => length > 0,
  )
  const options = (forms[0] ?? []).map((option) => (isSimple(option) ? option : unreadable()))
  // A key's values are read one by one, so they must be of one type however many there are.
  if (!forms.every((form) => covers(form, options) && covers(options, form))) unreadable()
  return {
    options,
    isOne: singles.length > 0,
    isList: lists.length > 0,
    isNullable: type.some(({ kind }) => kind === 'null'),
    isRequired: !isOptional && !type.some(({ kind }) => kind === 'undefined'),
  }
}

/** Reads a type that a module exports. It is right, or it says that it could not tell. */
export function readUrlType(module: Module, name: string): UrlType {
  const context = { module, parameters: new Map(), work: { depth: 0, steps: 0 }, readType }
  let unreadableKey: string | undefined
  try {
    const { members, rest: others } = membersOf(readDeclared(findExported(module, name, 'type', context)))
    const any = others && keyTypeOf({ isOptional: true, type: others })
    const rest = any?.options.length ? any : undefined
    const keys = new Map<string, KeyType>()
    for (const [key, member] of members) {
      unreadableKey = key
      const type = key === '' || key === '__proto__' ? unreadable() : keyTypeOf(member)
      if (type.options.length > 0) keys.set(key, type)
      else if (type.isRequired || rest) unreadable()
    }
    return { keys, rest }
  } catch (error) {
    if (error instanceof Unreadable) return { unreadableKey }
    throw error
  }
}
