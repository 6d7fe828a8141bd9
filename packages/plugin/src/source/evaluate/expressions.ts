import { child, children, nameOf, unwrapped } from '../syntax.ts'
import { call } from './call.ts'
import { array, dictionary, element, enumeration, itemsFrom, namespace, template } from './literals.ts'
import { callMethod } from './methods.ts'
import { binary, conditional, logical, unary } from './operators.ts'
import { keyFrom, keyOf } from './patterns.ts'
import { valueFrom } from './plain.ts'
import { get, stringOf } from './read-value.ts'
import { derived, hole, mapOptions, primitive, type Place, type Value } from './value.ts'

function identifier(at: Place): Value {
  const name = nameOf(at.node)!
  const binding = at.scope.lookup(name)
  if (!binding) return name === 'undefined' ? primitive(undefined, at) : derived({ type: 'global', name }, at)
  const { value } = binding.lazy
  // A message about a hole should point at its use.
  return value.kind === 'hole' ? { ...value, at } : value
}

function member(at: Place): Value {
  const { node, scope } = at
  const owner = scope.evaluate(child(node, 'object'))
  if (!node.computed) return get(owner, keyOf(node, scope), at)
  return mapOptions(scope.evaluate(child(node, 'property')), at, (key) => get(owner, keyFrom(key), at))
}

/** A flag is a boolean that is read from a name of a module's own scope, rather than from a parameter. */
const unlessFlag =
  (evaluate: (at: Place) => Value) =>
  (at: Place): Value => {
    const value = evaluate(at)
    const { module } = at.scope
    if (!module.evaluator.opensFlags || value.kind !== 'primitive' || typeof value.value !== 'boolean') return value
    let root = at.node
    while (root.type === 'MemberExpression') root = unwrapped(child(root, 'object'))
    const binding = at.scope.lookup(nameOf(root) ?? '')
    return binding && binding === module.scope.lookup(binding.name) ? hole(at) : value
  }

function imported(specifier: Value, at: Place): Value {
  const from = stringOf(specifier)
  return from === undefined ? hole(at) : at.scope.module.importOf(from, '*', at)
}

function invocation(at: Place): Value {
  const { node, scope } = at
  const callee = unwrapped(child(node, 'callee'))
  const { items: args, isExact } = itemsFrom(children(node, 'arguments'), at)
  if (!isExact) return hole(at)
  if (callee.name === 'require' && args[0]) {
    const required = imported(args[0].value, at)
    const isCommonJs = required.kind === 'dictionary' && /\.c?js(?:on)?$/.test(required.module!.file)
    return isCommonJs && required.module!.exports.named.size === 1 && required.module!.exports.named.has('default')
      ? get(required, 'default', at)
      : required
  }
  if (callee.type !== 'MemberExpression' || node.type === 'NewExpression') return call(scope.evaluate(callee), args, at)
  const name = keyOf(callee, scope)
  return mapOptions(scope.evaluate(child(callee, 'object')), at, (self) => callMethod(self, name, args, at))
}

const callable = (at: Place): Value => ({ kind: 'function', at })
const staticMembers = (at: Place): Value => ({
  ...dictionary(
    children(child(at.node, 'body'), 'body').filter((each) => each.static === true && each.key),
    at,
  ),
  rest: hole(at),
})

const EVALUATORS: Partial<Record<string, (at: Place) => Value>> = {
  Literal: (at) => valueFrom(at.node.value, at),
  TemplateLiteral: template,
  ArrayExpression: array,
  ObjectExpression: (at) => dictionary(children(at.node, 'properties'), at),
  TSEnumDeclaration: enumeration,
  TSModuleDeclaration: namespace,
  ClassDeclaration: staticMembers,
  ClassExpression: staticMembers,
  JSXElement: element,
  JSXFragment: element,
  ArrowFunctionExpression: callable,
  FunctionExpression: callable,
  FunctionDeclaration: callable,
  Identifier: unlessFlag(identifier),
  JSXIdentifier: identifier,
  MemberExpression: unlessFlag(member),
  JSXMemberExpression: member,
  MetaProperty: (at) => derived({ type: 'global', name: 'import.meta' }, at),
  ImportExpression: (at) => imported(at.scope.evaluate(child(at.node, 'source')), at),
  CallExpression: invocation,
  NewExpression: invocation,
  BinaryExpression: binary,
  LogicalExpression: logical,
  ConditionalExpression: conditional,
  UnaryExpression: unary,
  AwaitExpression: ({ node, scope }) => scope.evaluate(child(node, 'argument')),
  SequenceExpression: ({ node, scope }) => scope.evaluate(children(node, 'expressions').at(-1)!),
}

/** Syntax that is not listed here is a hole. */
export function evaluateNode({ node: outer, scope }: Place): Value {
  const node = unwrapped(outer)
  return (EVALUATORS[node.type] ?? hole)({ node, scope })
}
