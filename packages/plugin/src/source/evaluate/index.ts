// All that the rest of the plugin needs of the evaluator.
export { call } from './call.ts'
export { concat, draft, spreadInto } from './combine.ts'
export type { Binding } from './declarations.ts'
export { Evaluator, type Knowledge } from './evaluator.ts'
export { dictionary } from './literals.ts'
export { describePlace, lineOf, type Module } from './module.ts'
export { bindPattern, namesIn } from './patterns.ts'
export { plainOf, valueFrom } from './plain.ts'
export {
  anyItemOf,
  externalCallOf,
  externalOf,
  get,
  itemsOf,
  rootOf,
  stringOf,
  truthOf,
  type External,
} from './read-value.ts'
export { roundsOf } from './rounds.ts'
export { Scope } from './scope.ts'
export { choice, derived, hole, Lazy, list, optionsOf, ready } from './value.ts'
export type { Dictionary, Element, Hole, Option, Piece, Place, Text, Value } from './value.ts'
