import { LIMITS } from '../../support/limits.ts'
import type { Module } from '../evaluate/index.ts'
import type { SyntaxNode } from '../syntax.ts'

/** A type, as the options of a union. `never` has none, and `boolean` has two. */
export type Type = readonly Option[]

export type Option = Simple | List | Members

export type Simple =
  | { kind: 'string' | 'number' | 'bigint' | 'date' | 'null' | 'undefined' }
  | { kind: 'literal'; value: string | number | bigint | boolean }

export interface List {
  kind: 'list'
  item: Type
  isTuple: boolean
}

/** Its type is read only when asked for, so that `Omit` and `keyof` work beside a member that cannot be read. */
export interface Member {
  isOptional: boolean
  type: () => Type
}

export interface Members {
  kind: 'object'
  members: ReadonlyMap<string, Member>
  /** The type of an index signature. */
  rest?: (() => Type) | undefined
}

/** Where a type is written. */
export interface Context {
  module: Module
  /** The type parameters in scope. */
  parameters: ReadonlyMap<string, () => Type>
  /** Shared by all that is read for one answer. */
  work: { depth: number; steps: number }
  /** `readType`, for the annotations in a value whose type it has asked for. */
  readType: (node: SyntaxNode, context: Context) => Type
}

/** Thrown at whatever is not known for certain. */
export class Unreadable extends Error {}

export function unreadable(): never {
  throw new Unreadable()
}

/** Does one piece of work, unless the answer has gone past a limit, as that of a recursive type does. */
export function step<Result>({ work }: Context, compute: () => Result): Result {
  if (work.depth >= LIMITS.expressionDepth || ++work.steps > LIMITS.steps) unreadable()
  work.depth++
  try {
    return compute()
  } finally {
    work.depth--
  }
}

export const literal = (value: string | number | bigint | boolean): Type => [{ kind: 'literal', value }]
export const listOf = (item: Type, isTuple = false): Type => [{ kind: 'list', item, isTuple }]
export const BOOLEAN: Type = [...literal(true), ...literal(false)]

export const isSimple = (option: Option): option is Simple => option.kind !== 'list' && option.kind !== 'object'
export const isNullish = ({ kind }: Option): boolean => kind === 'null' || kind === 'undefined'

export function union(types: readonly Type[]): Type {
  const keyOf = (option: Option): unknown =>
    option.kind === 'literal' ? `${typeof option.value} ${option.value}` : isSimple(option) ? option.kind : option
  const options = new Map(types.flat().map((option) => [keyOf(option), option]))
  return options.size > LIMITS.options ? unreadable() : [...options.values()]
}

/** Whether all that one option can be is in another. Two lists or two objects are not compared. */
export function isWithin(inner: Option, outer: Option): boolean {
  if (outer.kind === 'object' || (inner.kind === 'list' && outer.kind === 'list')) unreadable()
  if (inner.kind !== 'literal') return inner.kind === outer.kind
  return outer.kind === 'literal' ? inner.value === outer.value : outer.kind === typeof inner.value
}

export function membersOf([only, ...others]: Type): Members {
  return only?.kind === 'object' && others.length === 0 ? only : unreadable()
}

/** The keys that a union of literals names. */
export function keysIn(type: Type): string[] {
  return type.map((option) => (option.kind === 'literal' ? String(option.value) : unreadable()))
}
