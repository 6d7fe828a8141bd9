import { child, children, isNode, nameOf, type SyntaxNode } from '../syntax.ts'
import { findDeclared, findExported, namesOf, throughModules, type Declared } from './declarations.ts'
import { GLOBALS, indexed, intersect, keyOf, objectOf, template, withOptional } from './operators.ts'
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
  type Members,
  type Type,
} from './type.ts'
import { keyOfMember, typeOfEnum, typeOfName, typeOfValue } from './values.ts'

type Arguments = readonly (() => Type)[]

const KEYWORDS: Readonly<Record<string, Type>> = {
  TSStringKeyword: [{ kind: 'string' }],
  TSNumberKeyword: [{ kind: 'number' }],
  TSBigIntKeyword: [{ kind: 'bigint' }],
  TSNullKeyword: [{ kind: 'null' }],
  TSUndefinedKeyword: [{ kind: 'undefined' }],
  TSBooleanKeyword: BOOLEAN,
  TSNeverKeyword: [],
}

/** @param inherited What an interface extends. */
function readMembers(nodes: readonly SyntaxNode[], context: Context, inherited: readonly Members[] = []): Type {
  const members = new Map(inherited.flatMap((each) => [...each.members]))
  let rest = inherited.find((each) => each.rest)?.rest
  for (const node of nodes) {
    const type = (): Type => readType((node.typeAnnotation as SyntaxNode | null) ?? unreadable(), context)
    const [parameter] = children(node, 'parameters')
    if (node.type === 'TSPropertySignature')
      members.set(keyOfMember(node, context), { isOptional: !!node.optional, type })
    // A model's methods do not keep `Pick` from its other members.
    else if (node.type === 'TSMethodSignature')
      members.set(keyOfMember(node, context), { isOptional: !!node.optional, type: unreadable })
    else if (parameter && readType(child(parameter, 'typeAnnotation'), context)[0]?.kind === 'string') rest = type
    else unreadable()
  }
  return [{ kind: 'object', members, rest }]
}

function readMapped(node: SyntaxNode, context: Context): Type {
  if (node.nameType) unreadable()
  const constraint = child(node, 'constraint')
  // Over `keyof`, each member stays as optional as it was.
  const source = constraint.operator === 'keyof' && membersOf(readType(child(constraint, 'typeAnnotation'), context))
  return objectOf(readType(constraint, context), (key) => {
    const parameters = new Map(context.parameters).set(nameOf(child(node, 'key'))!, () => [key])
    const member: Member = {
      isOptional: source && source.members.get(keysIn([key])[0]!)!.isOptional,
      type: () => readType((node.typeAnnotation as SyntaxNode | null) ?? unreadable(), { ...context, parameters }),
    }
    return node.optional ? withOptional(member, node.optional !== '-') : member
  })
}

function withArguments(declaration: SyntaxNode, args: Arguments, outer: Context): Context {
  const parameters = new Map<string, () => Type>()
  const context = { ...outer, parameters }
  const declared = isNode(declaration.typeParameters) ? children(declaration.typeParameters, 'params') : []
  for (const [index, parameter] of declared.entries()) {
    const fallback = (): Type => readType((parameter.default as SyntaxNode | null) ?? unreadable(), context)
    parameters.set(nameOf(child(parameter, 'name'))!, args[index] ?? fallback)
  }
  return context
}

/** The type that a declaration gives its name, or a member of that, if it is an enum. */
export function readDeclared(start: Declared, names: readonly string[] = [], args: Arguments = []): Type {
  const [{ context: outer, nodes }, [member]] = throughModules(start, names, 'type')
  const first = nodes[0] ?? unreadable()
  if (first.type === 'TSEnumDeclaration' && nodes.length === 1) {
    const enumeration = typeOfEnum(first, outer)
    return indexed(enumeration, member === undefined ? keyOf(enumeration) : literal(member))
  }
  if (member !== undefined) unreadable()
  const context = withArguments(first, args, outer)
  if (first.type === 'TSTypeAliasDeclaration' && nodes.length === 1)
    return readType(child(first, 'typeAnnotation'), context)
  if (nodes.some(({ type }) => type !== 'TSInterfaceDeclaration')) unreadable()
  const inherited = nodes.flatMap((node) => children(node, 'extends')).map((base) => membersOf(readType(base, context)))
  const members = nodes.flatMap((node) => children(child(node, 'body'), 'body'))
  return readMembers(members, context, inherited)
}

function readReference(node: SyntaxNode, context: Context): Type {
  const given = isNode(node.typeArguments) ? children(node.typeArguments, 'params') : []
  const args = given.map((each) => () => readType(each, context))
  const names = namesOf(((node.typeName ?? node.expression ?? node.qualifier) as SyntaxNode | null) ?? unreadable())
  if (node.type === 'TSImportType') {
    const module = context.module.resolve(nameOf(child(node, 'source'))!)
    return readDeclared(findExported(module, '*', 'type', context), names, args)
  }
  const [name, ...rest] = names as [string, ...string[]]
  const parameter = context.parameters.get(name)
  if (parameter) return parameter()
  const declared = findDeclared(name, 'type', context)
  if (declared) return readDeclared(declared, rest, args)
  return (GLOBALS.get(names.join('.')) ?? unreadable)(args[0]?.() ?? [], args[1]?.() ?? [])
}

function readNode(node: SyntaxNode, context: Context): Type {
  const read = (key: string): Type => readType(child(node, key), context)
  const readAll = (key: string): Type[] => children(node, key).map((each) => readType(each, context))
  switch (node.type) {
    case 'TSTypeAnnotation':
    case 'TSParenthesizedType':
      return read('typeAnnotation')
    case 'TSLiteralType':
      return typeOfValue(context.module.scope.evaluate(child(node, 'literal')))
    case 'TSTemplateLiteralType': {
      const texts = children(node, 'quasis').map(({ value }) => (value as { cooked: string }).cooked)
      return template(texts, readAll('types'))
    }
    case 'TSUnionType':
      return union(readAll('types'))
    case 'TSIntersectionType':
      return readAll('types').reduce(intersect)
    case 'TSArrayType':
      return listOf(read('elementType'))
    case 'TSTupleType':
      return listOf(union(readAll('elementTypes')), true)
    case 'TSTypeLiteral':
      return readMembers(children(node, 'members'), context)
    case 'TSMappedType':
      return readMapped(node, context)
    case 'TSTypeOperator':
      return node.operator === 'keyof' ? keyOf(read('typeAnnotation')) : read('typeAnnotation')
    case 'TSIndexedAccessType':
      return indexed(read('objectType'), read('indexType'))
    case 'TSTypeQuery':
      return typeOfName(child(node, 'exprName'), context)
    case 'TSTypeReference':
    case 'TSInterfaceHeritage':
    case 'TSImportType':
      return readReference(node, context)
    default:
      return KEYWORDS[node.type] ?? unreadable()
  }
}

/** @throws `Unreadable`, at anything of which the type checker might think otherwise. */
export function readType(node: SyntaxNode, context: Context): Type {
  return step(context, () => readNode(node, context))
}
