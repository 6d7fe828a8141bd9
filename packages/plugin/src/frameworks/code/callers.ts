import { choice, valueFrom, type Hole, type Place, type Value } from '../../source/evaluate/index.ts'
import { child, children, type SyntaxNode } from '../../source/syntax.ts'
import { importersOf, type Search } from './importers.ts'
import { findPlaces, programOf, rootNameOf } from './places.ts'

/** Gives the evaluator the arguments of a function that makes a router, from the calls to it. */
export class Callers {
  readonly #calls = new Map<SyntaxNode, Place[]>()

  /** Finds the calls to the outermost function around a place. */
  async find({ scope: inner }: Place, search: Search): Promise<void> {
    let scope = inner
    while (scope.parent?.parent) scope = scope.parent
    const { node: callee, module: home } = scope
    if (children(callee, 'params').length === 0 || this.#calls.has(callee)) return
    const calls = [home, ...(await importersOf([home], search))].flatMap((module) =>
      findPlaces(programOf(module), ({ type }) => type === 'CallExpression').filter((at) => {
        const binding = at.scope.lookup(rootNameOf(child(at.node, 'callee')) ?? '')
        const isFromHome = binding?.imported
          ? module.resolve(binding.imported.from) === home
          : binding?.lazy.at.node === callee
        return isFromHome && at.scope.evaluate(child(at.node, 'callee')).at.node === callee
      }),
    )
    this.#calls.set(callee, calls)
  }

  valueOf({ origin, at }: Hole): Value | undefined {
    const calls = origin?.type === 'parameter' ? this.#calls.get(origin.of.node) : undefined
    if (origin?.type !== 'parameter' || !calls?.length) return undefined
    const args = calls.map(({ node, scope }) => {
      const argument = children(node, 'arguments')[origin.index]
      return argument ? scope.evaluate(argument) : valueFrom(undefined, at)
    })
    return choice(args, at)
  }
}
