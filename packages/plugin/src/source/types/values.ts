import { plainOf, stringOf, type Value } from '../evaluate/index.ts'
import { child, children, nameOf, type SyntaxNode } from '../syntax.ts'
import { findDeclared, namesOf, throughModules } from './declarations.ts'
import { indexed } from './operators.ts'
import {
  BOOLEAN,
  keysIn,
  listOf,
  literal,
  membersOf,
  step,
  union,
  unreadable,
  type Context,
  type Member,
  type Type,
} from './type.ts'

/** What becomes of a literal in an expression: it stays, it widens, or that depends on a `satisfies`. */
type Mode = 'const' | 'widen' | 'unknown'

/** The type that has only this value. */
export function typeOfValue(value: Value): Type {
  const { data, unknownAt } = plainOf(value)
  if (data === null) return [{ kind: 'null' }]
  return unknownAt || data === undefined || typeof data === 'object' ? unreadable() : literal(data as string)
}

/** The name of a member of an object or of an object type. */
export function keyOfMember(member: SyntaxNode, { module }: Context): string {
  const key = child(member, 'key')
  if (member.computed) return stringOf(module.scope.evaluate(key)) ?? unreadable()
  return nameOf(key) ?? String(key.value)
}

/** The type of an enum's object. */
export function typeOfEnum(node: SyntaxNode, { module }: Context): Type {
  const all = children(child(node, 'body'), 'members')
  const typeAt = (index: number): Type => {
    // A member without a value counts on from the last that has one. In an enum that is only declared, it is not known.
    const last = all.findLastIndex((member, at) => at <= index && member.initializer)
    if (last < index && node.declare && !node.const) unreadable()
    if (last < 0) return literal(index)
    const type = typeOfValue(module.scope.evaluate(child(all[last]!, 'initializer')))
    return last === index ? type : literal(Number(keysIn(type)[0]) + index - last)
  }
  const members = all.map(
    (member, index) => [nameOf(child(member, 'id'))!, { isOptional: false, type: () => typeAt(index) }] as const,
  )
  return [{ kind: 'object', members: new Map(members) }]
}

function typeOfObject(node: SyntaxNode, context: Context, mode: Mode): Type {
  const members = children(node, 'properties').flatMap((property): [string, Member][] => {
    if (property.type !== 'SpreadElement') {
      const type = (): Type => typeOf(child(property, 'value'), context, mode)
      return [[keyOfMember(property, context), { isOptional: false, type }]]
    }
    const spread = membersOf(typeOf(child(property, 'argument'), context, 'const'))
    const isPlain = !spread.rest && [...spread.members.values()].every(({ isOptional }) => !isOptional)
    return isPlain ? [...spread.members] : unreadable()
  })
  return [{ kind: 'object', members: new Map(members) }]
}

// The evaluator knows what an expression is, but not whether its type is as narrow: that is in the syntax around it.
function typeOf(node: SyntaxNode, context: Context, mode: Mode): Type {
  return step(context, () => {
    const inner = child(node, 'expression')
    if (node.type === 'TSSatisfiesExpression') return typeOf(inner, context, 'unknown')
    if (node.type === 'TSAsExpression' || node.type === 'TSTypeAssertion') {
      const annotation = child(node, 'typeAnnotation')
      const isConst = nameOf(child(annotation, 'typeName')) === 'const'
      return isConst ? typeOf(inner, context, 'const') : context.readType(annotation, context)
    }
    // Without `as const` inside, how narrow its result is depends on the overload.
    if (isFreeze(node)) return typeOf(children(node, 'arguments')[0] ?? unreadable(), context, 'unknown')
    if (node.type === 'ObjectExpression') return typeOfObject(node, context, mode)
    if (node.type === 'ArrayExpression') {
      const items = children(node, 'elements').map((item: SyntaxNode | null) =>
        item?.type === 'SpreadElement'
          ? indexed(typeOf(child(item, 'argument'), context, 'const'), [{ kind: 'number' }])
          : typeOf(item ?? unreadable(), context, mode),
      )
      return listOf(union(items), mode !== 'widen')
    }
    if (!isLiteral(node)) return mode === 'const' ? typeOfName(node, context) : unreadable()
    const type = typeOfValue(context.module.scope.evaluate(node))
    const [only] = type
    if (mode === 'const' || only?.kind !== 'literal') return type
    const kind = typeof only.value as 'string' | 'boolean'
    return mode === 'unknown' ? unreadable() : kind === 'boolean' ? BOOLEAN : [{ kind }]
  })
}

const isFreeze = (node: SyntaxNode): boolean =>
  node.type === 'CallExpression' && !node.typeArguments && namesOf(child(node, 'callee')).join('.') === 'Object.freeze'

const isLiteral = (node: SyntaxNode): boolean =>
  node.type === 'Literal' ||
  (node.type === 'TemplateLiteral' && children(node, 'expressions').length === 0) ||
  (node.operator === '-' && node.type === 'UnaryExpression' && isLiteral(child(node, 'argument')))

function typeOfVariable(declaration: SyntaxNode, name: string, context: Context): Type {
  const declarator = children(declaration, 'declarations').find((each) => nameOf(child(each, 'id')) === name)
  const annotation = child(declarator ?? unreadable(), 'id').typeAnnotation as SyntaxNode | null
  if (annotation) return context.readType(annotation, context)
  const init = (declarator!.init as SyntaxNode | null) ?? unreadable()
  const isFresh = init.type === 'ObjectExpression' || init.type === 'ArrayExpression'
  return typeOf(init, context, isFresh || declaration.kind !== 'const' ? 'widen' : 'const')
}

/** `typeof a.b` */
export function typeOfName(node: SyntaxNode, from: Context): Type {
  const [first, ...names] = namesOf(node)
  const [{ context, nodes, name }, keys] = throughModules(
    findDeclared(first!, 'value', from) ?? unreadable(),
    names,
    'value',
  )
  const declaration = nodes.length === 1 ? nodes[0]! : unreadable()
  const type =
    declaration.type === 'TSEnumDeclaration'
      ? typeOfEnum(declaration, context)
      : typeOfVariable(declaration, name, context)
  return keys.reduce((owner, key) => indexed(owner, literal(key)), type)
}
