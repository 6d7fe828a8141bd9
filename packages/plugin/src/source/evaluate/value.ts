import { LIMITS } from '../../support/limits.ts'
import type { SyntaxNode } from '../syntax.ts'
import type { Module } from './module.ts'
import type { Scope } from './scope.ts'

/** A node, and the names that it sees. `scope.module` is its file. */
export interface Place {
  node: SyntaxNode
  scope: Scope
}

/** What an expression can be. Each value knows where it is written. */
export type Value = Primitive | Text | List | Dictionary | Callable | Element | Choice | Hole

/** One of the things that a value can be. */
export type Option = Exclude<Value, Choice>

/** Anything simple but a string. */
export interface Primitive {
  kind: 'primitive'
  at: Place
  value: number | bigint | boolean | null | undefined | RegExp
}

/** Known text, from one literal or one part of a template. */
export interface Piece {
  kind: 'piece'
  at: Place
  text: string
}

/** A string, as the pieces and holes that it is joined from. */
export interface Text {
  kind: 'text'
  at: Place
  parts: readonly (Piece | Hole)[]
}

export interface List {
  kind: 'list'
  at: Place
  items: readonly Lazy[]
  /** If not, `items` are only what it may hold, and a hole among them may stand for any number. */
  isExact: boolean
}

/** An object, an enum, the static side of a class, or the exports of a module. */
export interface Dictionary {
  kind: 'dictionary'
  at: Place
  properties: ReadonlyMap<string, Lazy>
  /** Where other properties may come from. */
  rest?: Hole | undefined
  /** The module whose exports it holds. Reading this does not parse it. */
  module?: Module
}

/** A function of the app, which `at.node` is. For a component file, that is its whole program. */
export interface Callable {
  kind: 'function'
  at: Place
}

/** A JSX element. A fragment's tag is `undefined`, and `children` is a list among the props. */
export interface Element {
  kind: 'element'
  at: Place
  tag: Lazy
  props: Dictionary
}

/** One of several, where it is not known which. */
export interface Choice {
  kind: 'choice'
  at: Place
  options: readonly Option[]
}

/** What cannot be known without running the app. */
export interface Hole {
  kind: 'hole'
  at: Place
  origin?: Origin | undefined
}

/** Where a hole comes from. A member without a key is any member, or any item. */
export type Origin =
  | { type: 'import'; from: string; name: string }
  | { type: 'global'; name: string }
  | { type: 'parameter'; of: Place; index: number }
  | { type: 'member'; of: Hole; key: string | undefined }
  | { type: 'call'; of: Hole; args: readonly Lazy[] }

/** A value that is worked out when it is first asked for, so that reading one key never parses what the others import. */
export class Lazy {
  readonly at: Place
  #compute: (() => Value) | undefined
  #value: Value | undefined

  constructor(at: Place, compute: () => Value) {
    this.at = at
    this.#compute = compute
  }

  get value(): Value {
    const compute = this.#compute
    this.#compute = undefined
    if (compute) this.#value = this.at.scope.module.evaluator.step(this.at, compute)
    // One that is asked for while it is being worked out depends on itself.
    return this.#value ?? hole(this.at)
  }
}

export const ready = (value: Value): Lazy => new Lazy(value.at, () => value)
export const hole = (at: Place): Hole => ({ kind: 'hole', at })
export const primitive = (value: Primitive['value'], at: Place): Primitive => ({ kind: 'primitive', at, value })
export const text = (value: string, at: Place): Text => ({
  kind: 'text',
  at,
  parts: [{ kind: 'piece', at, text: value }],
})

export function list(items: readonly Lazy[], isExact: boolean, at: Place): List | Hole {
  return items.length > LIMITS.valueSize ? hole(at) : { kind: 'list', at, items, isExact }
}

/** A hole with an origin, or the value that the evaluator knows for that origin. */
export function derived(origin: Origin, at: Place): Value {
  return at.scope.module.evaluator.refine({ kind: 'hole', at, origin })
}

export const optionsOf = (value: Value): readonly Option[] => (value.kind === 'choice' ? value.options : [value])

export function choice(values: readonly Value[], at: Place): Value {
  if (values.length === 1) return values[0]!
  const distinct = new Map<unknown, Option>()
  for (const value of values) {
    for (const option of optionsOf(value)) distinct.set(option.kind === 'primitive' ? option.value : option, option)
    if (distinct.size > LIMITS.options) return hole(at)
  }
  const options = [...distinct.values()]
  return options.length > 1 ? { kind: 'choice', at, options } : (options[0] ?? primitive(undefined, at))
}

/** What `compute` can give for any option of a value. */
export function mapOptions(value: Value, at: Place, compute: (option: Option) => Value): Value {
  return value.kind === 'choice' ? choice(value.options.map(compute), at) : compute(value)
}
