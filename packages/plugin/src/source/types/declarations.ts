import { isFile } from '../../support/file-system.ts'
import type { Module } from '../evaluate/index.ts'
import { child, children, isNode, nameOf, type SyntaxNode } from '../syntax.ts'
import { step, unreadable, type Context } from './type.ts'

/** A type and a value may share a name. */
export type Meaning = 'type' | 'value'

/** What declares a name. Only an interface has several nodes, and a whole module has none. */
export interface Declared {
  /** As its own module has it. */
  name: string
  context: Context
  nodes: readonly SyntaxNode[]
}

const TYPES = /^(?:TSTypeAlias|TSInterface)Declaration$/
const VALUES = /^(?:Variable|Function)Declaration$/

const within = (module: Module, from: Context): Context => ({ ...from, module, parameters: new Map() })

function declaredIn(module: Module, name: string, meaning: Meaning): SyntaxNode[] {
  if (module.fault) unreadable()
  return children(module.scope.node, 'body')
    .map((statement) => (isNode(statement.declaration) ? statement.declaration : statement))
    .filter(({ type }) => !(meaning === 'type' ? VALUES : TYPES).test(type))
    .filter((node) => [node, ...children(node, 'declarations')].some((each) => nameOf(child(each, 'id')) === name))
}

const JAVASCRIPT = /\.([cm]?)jsx?$/

/** The types of JavaScript are in a declaration file beside it, or else in comments, which are not read. */
function typesOf(module: Module | undefined): Module {
  if (!module || !JAVASCRIPT.test(module.file)) return module ?? unreadable()
  const file = module.file.replace(JAVASCRIPT, '.d.$1ts')
  return isFile(file) ? module.evaluator.module(file) : unreadable()
}

/** Follows an export of a module to its declaration. A package is no module, so its types cannot be read. */
export function findExported(target: Module | undefined, name: string, meaning: Meaning, from: Context): Declared {
  const module = typesOf(target)
  if (module.fault) unreadable()
  if (name === '*') return { name, context: within(module, from), nodes: [] }
  const { module: owner, found } = module.findExport(name) ?? unreadable()
  if (JAVASCRIPT.test(owner.file)) return findExported(owner, name, meaning, from)
  const context = within(owner, from)
  return step(context, () => {
    if ('from' in found) return findExported(owner.resolve(found.from), found.name, meaning, context)
    const local = 'local' in found ? found.local : nameOf(child(found.node, 'id'))
    return findDeclared(local ?? unreadable(), meaning, context) ?? unreadable()
  })
}

/** Follows a name at the top of a module to its declaration; `undefined` for a global. */
export function findDeclared(name: string, meaning: Meaning, context: Context): Declared | undefined {
  const { module } = context
  const nodes = declaredIn(module, name, meaning)
  if (nodes.length > 0) return { name, context: within(module, context), nodes }
  const imported = module.scope.lookup(name)?.imported
  return imported && findExported(module.resolve(imported.from), imported.name, meaning, context)
}

/** The parts of `a.b.c`, as a type or as an expression. */
export function namesOf(node: SyntaxNode): string[] {
  if (node.type === 'Identifier') return [nameOf(node)!]
  if (node.type !== 'TSQualifiedName' && (node.type !== 'MemberExpression' || node.computed)) unreadable()
  return [...namesOf((node.left ?? node.object) as SyntaxNode), nameOf((node.right ?? node.property) as SyntaxNode)!]
}

/** Follows names for as long as they are exports of modules, and gives the names that are left. */
export function throughModules(start: Declared, names: readonly string[], meaning: Meaning): [Declared, string[]] {
  const [name, ...rest] = names
  if (start.nodes.length > 0 || name === undefined) return [start, [...names]]
  return throughModules(findExported(start.context.module, name, meaning, start.context), rest, meaning)
}
