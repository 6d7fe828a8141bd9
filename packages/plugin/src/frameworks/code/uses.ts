import { externalCallOf, externalOf, get, list, optionsOf, valueFrom } from '../../source/evaluate/index.ts'
import type { Hole, Option, Value } from '../../source/evaluate/index.ts'
import type { SyntaxNode } from '../../source/syntax.ts'
import type { Role, RouterDialect } from './dialect.ts'

/** A call of one of a router's functions, or one of its elements. */
export interface Use {
  role: Role
  /** The same for each evaluation of one piece of code. */
  node: SyntaxNode
  argument(this: void, index: number): Value
  /** The children of an element, or the first argument of a call. */
  given(this: void): Value
}

/** The roles that a function or a component may have, under whatever name the app has for it. */
function rolesOf(value: Value, dialect: RouterDialect): Role[] {
  return optionsOf(value).flatMap((option) => {
    const { from = '', name = '' } = externalOf(option) ?? {}
    if (dialect.packages.test(from)) return Object.hasOwn(dialect.roles, name) ? dialect.roles[name]! : []
    // Monitoring tools wrap a router's function, and give back one that does the same.
    const wrapper = externalCallOf(option)
    return wrapper && /^(?:with|wrap)/.test(wrapper.name) && wrapper.args[0]
      ? rolesOf(wrapper.args[0].value, dialect)
      : []
  })
}

/** The uses of the router that a value may be. For an element, this evaluates its tag. */
export function usesOf(value: Option, dialect: RouterDialect): Use[] {
  if (value.kind === 'element') {
    const { tag, props, at } = value
    const use = { node: at.node, argument: () => props, given: () => get(props, 'children') }
    return rolesOf(tag.value, dialect).map((role) => ({ role, ...use }))
  }
  if (value.kind !== 'hole' || value.origin?.type !== 'call' || !value.origin.args[0]) return []
  const { of: callee, args } = value.origin
  const argument = (index: number): Value => args[index]?.value ?? valueFrom(undefined, value.at)
  return rolesOf(callee, dialect).map((role) => ({ role, node: args[0]!.at.node, argument, given: () => argument(0) }))
}

/** What a helper of the router gives, so that it can be spread like any list. */
export function helperValue(hole: Hole, dialect: RouterDialect): Value | undefined {
  const { from = '', name = '', args: [given] = [] } = externalCallOf(hole) ?? {}
  if (!given || !dialect.packages.test(from) || dialect.roles[name]?.type !== 'helper') return undefined
  return given.value.kind === 'list' || given.value.kind === 'dictionary' ? given.value : list([given], false, hole.at)
}
