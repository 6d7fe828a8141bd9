import { child, children, nameOf, type SyntaxNode } from '../syntax.ts'
import { concat, draft, spreadInto } from './combine.ts'
import { call } from './call.ts'
import { keyOf, namesIn } from './patterns.ts'
import { itemsOf } from './read-value.ts'
import type { Scope } from './scope.ts'
import {
  hole,
  Lazy,
  list,
  primitive,
  ready,
  text,
  type Dictionary,
  type List,
  type Place,
  type Value,
} from './value.ts'

/** The items of a list literal, or the arguments of a call. */
export function itemsFrom(nodes: readonly (SyntaxNode | null)[], at: Place): Pick<List, 'items' | 'isExact'> {
  const { scope } = at
  let isExact = true
  const items = nodes.flatMap((node) => {
    if (node?.type !== 'SpreadElement') return node ? scope.lazy(node) : ready(primitive(undefined, at))
    const spread = itemsOf(scope.evaluate(child(node, 'argument')), { node, scope })
    isExact &&= spread.isExact
    return spread.items
  })
  return { items, isExact }
}

export function array(at: Place): Value {
  const { items, isExact } = itemsFrom(children(at.node, 'elements'), at)
  return list(items, isExact, at)
}

export function template(at: Place): Value {
  const { node, scope } = at
  const expressions = children(node, 'expressions')
  const parts = children(node, 'quasis').flatMap((quasi, index) => {
    const piece = ready(text((quasi.value as { cooked: string }).cooked, { node: quasi, scope }))
    return expressions[index] ? [piece, scope.lazy(expressions[index])] : [piece]
  })
  return concat(parts, at)
}

function valueOfMember(member: SyntaxNode, scope: Scope): Lazy {
  const node = (member.value ?? member.initializer) as SyntaxNode | null
  const at = { node: member, scope }
  if (member.kind === 'get') return new Lazy(at, () => call(scope.evaluate(node!), [], at))
  if (member.type !== 'JSXAttribute') return node ? scope.lazy(node) : ready(hole(at))
  return node ? scope.lazy(node) : ready(primitive(true, at))
}

/** An object literal, an enum, the static members of a class, or the attributes of an element. */
export function dictionary(members: readonly SyntaxNode[], at: Place): Dictionary & { properties: Map<string, Lazy> } {
  const { scope } = at
  const made = draft(at)
  for (const member of members) {
    const name = member.id ?? member.name
    const key = member.argument ? undefined : name ? nameOf(name as SyntaxNode) : keyOf(member, scope)
    if (member.argument) spreadInto(made, scope.evaluate(child(member, 'argument')))
    else if (key !== undefined && member.kind !== 'set') made.properties.set(key, valueOfMember(member, scope))
    else if (member.computed) made.rest = hole({ node: member, scope })
  }
  return made
}

export function enumeration(at: Place): Value {
  const members = children(child(at.node, 'body'), 'members')
  const made = dictionary(members, at)
  const isCounted = members.every((member) => !member.initializer)
  if (isCounted)
    [...made.properties.keys()].forEach((key, index) => made.properties.set(key, ready(primitive(index, at))))
  return made
}

/** The exports of a TypeScript namespace. */
export function namespace(at: Place): Value {
  const body = at.node.body as SyntaxNode | undefined
  const made = draft(at)
  if (!body || at.node.declare) return hole(at)
  const scope = at.scope.enter(body)
  const declarations = children(body, 'body').flatMap((statement) => (statement.declaration as SyntaxNode | null) ?? [])
  for (const { id } of declarations.flatMap((each) => (each.id ? each : children(each, 'declarations'))))
    for (const name of namesIn(id as SyntaxNode)) {
      const binding = scope.lookup(name)
      if (binding) made.properties.set(name, binding.lazy)
    }
  // Another block of the same name may add to it.
  return { ...made, rest: hole(at) }
}

export function element(at: Place): Value {
  const { node, scope } = at
  const opening = node.openingElement as SyntaxNode | undefined
  const props = dictionary(opening ? children(opening, 'attributes') : [], at)
  const inner = children(node, 'children').filter(
    ({ type, expression }) =>
      type !== 'JSXText' && (expression as SyntaxNode | undefined)?.type !== 'JSXEmptyExpression',
  )
  if (inner.length > 0)
    props.properties.set(
      'children',
      ready(
        list(
          inner.map((each) => scope.lazy(each)),
          true,
          at,
        ),
      ),
    )
  const name = opening && child(opening, 'name')
  const isIntrinsic = name?.type === 'JSXIdentifier' && /^[a-z]/.test(nameOf(name)!)
  const tag = !name ? ready(primitive(undefined, at)) : isIntrinsic ? ready(text(nameOf(name)!, at)) : scope.lazy(name)
  return { kind: 'element', at, tag, props }
}
