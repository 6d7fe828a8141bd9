import { isComponentFile } from '../scripts.ts'
import { child, children, isFunction, isNode, nameOf, unwrapped, walk, type SyntaxNode } from '../syntax.ts'
import { withChanges } from './changes.ts'
import { bindPattern, namesIn } from './patterns.ts'
import { anyItemOf, get } from './read-value.ts'
import { loopedBy } from './rounds.ts'
import type { Scope } from './scope.ts'
import { choice, derived, hole, Lazy, list, primitive, ready, type Place, type Value } from './value.ts'

/** A declared name. */
export interface Binding {
  name: string
  /** `lazy.at` is where it gets its value. */
  lazy: Lazy
  /** Set for an import. Reading it does not parse the other module. */
  imported?: { from: string; name: string; isType: boolean }
}

const LOOPS_OVER_ITEMS = /^(?:map|flatMap|forEach|filter|find|findLast|findIndex|some|every)$/
const NAMED = /^(?:FunctionDeclaration|ClassDeclaration|TSEnumDeclaration|TSModuleDeclaration)$/

/** The names of a pattern, with all that later code may make of them. */
function variables(pattern: SyntaxNode, source: Lazy, scope: Scope, isConstant = false): Binding[] {
  return bindPattern(pattern, source, scope).map(([name, share]) => {
    const binding: Binding = {
      name,
      lazy: new Lazy(share.at, () => withChanges(binding, share.value, scope, isConstant)),
    }
    return binding
  })
}

/** A parameter of a function that nobody is known to call, unless it is called for each item of a list. */
function uncalledParameter({ node, holder, parent }: Scope, index: number, at: Place): Value {
  const callee = holder?.type === 'CallExpression' ? unwrapped(child(holder, 'callee')) : undefined
  const isLoop = callee?.type === 'MemberExpression' && LOOPS_OVER_ITEMS.test(nameOf(child(callee, 'property')) ?? '')
  if (!isLoop) return derived({ type: 'parameter', of: { node, scope: parent! }, index }, at)
  return index === 0 ? anyItemOf(parent!.evaluate(child(callee, 'object')), at) : hole(at)
}

function parameters(scope: Scope): Binding[] {
  const args = scope.invocation?.callee === scope.node ? scope.invocation.args : undefined
  const declared = children(scope.node, 'params').filter((parameter) => parameter.name !== 'this')
  return declared.flatMap((node, index) => {
    const at = { node, scope }
    if (node.type === 'RestElement')
      return variables(
        child(node, 'argument'),
        new Lazy(at, () => (args ? list(args.slice(index), true, at) : hole(at))),
        scope,
      )
    const compute = (): Value =>
      args ? (args[index]?.value ?? primitive(undefined, at)) : uncalledParameter(scope, index, at)
    return variables(node, new Lazy(at, compute), scope)
  })
}

function imports(declaration: SyntaxNode, scope: Scope): Binding[] {
  const from = nameOf(child(declaration, 'source'))!
  return children(declaration, 'specifiers').map((node) => {
    const name = node.type === 'ImportNamespaceSpecifier' ? '*' : (nameOf(child(node, 'imported')) ?? 'default')
    const at = { node, scope }
    return {
      name: nameOf(child(node, 'local'))!,
      lazy: new Lazy(at, () => scope.module.importOf(from, name, at)),
      imported: { from, name, isType: declaration.importKind === 'type' || node.importKind === 'type' },
    }
  })
}

function initialValue(declarator: SyntaxNode, statement: SyntaxNode, scope: Scope): Lazy {
  const init = declarator.init as SyntaxNode | null
  const at = { node: init ?? declarator, scope }
  const declaration = (statement.declaration ?? statement) as SyntaxNode
  return new Lazy(at, () => {
    if (/^For(?:Of|In)Statement$/.test(scope.node.type)) return anyItemOf(loopedBy(scope.node, scope)!, at)
    if (declaration.declare) return hole(at)
    const own = init ? scope.evaluate(init) : primitive(undefined, at)
    if (declaration.kind === 'const' || scope.parent || !isComponentFile(scope.module.file)) return own
    // The markup can set a component's variable, and its parent one that is exported.
    const props = derived({ type: 'parameter', of: { node: scope.node, scope }, index: 0 }, at)
    const outer = statement === declaration ? hole(at) : get(props, nameOf(child(declarator, 'id')), at)
    return init ? choice([own, outer], at) : outer
  })
}

function declaredBy(statement: SyntaxNode, scope: Scope): Binding[] {
  if (statement.type === 'ImportDeclaration') return imports(statement, scope)
  const node = isNode(statement.declaration) ? statement.declaration : statement
  if (NAMED.test(node.type) && node.id) return [{ name: nameOf(child(node, 'id')) ?? '', lazy: scope.lazy(node) }]
  if (node.type !== 'VariableDeclaration') return []
  return children(node, 'declarations').flatMap((declarator) =>
    variables(child(declarator, 'id'), initialValue(declarator, statement, scope), scope, node.kind === 'const'),
  )
}

/** In a component, `$: name = …` declares a name that nothing else does. */
function declaredByLabel(statement: SyntaxNode, scope: Scope): Binding[] {
  const assignment = nameOf(child(statement, 'label')) === '$' && (statement.body as SyntaxNode | undefined)?.expression
  if (!isNode(assignment) || assignment.operator !== '=') return []
  return variables(child(assignment, 'left'), scope.lazy(child(assignment, 'right')), scope, true)
}

const HOLDS_STATEMENTS = /Statement$|^(?:SwitchCase|CatchClause)$/

/** The names of each `var` below a function or a program. Outside the block that declares it, its value is a hole. */
function hoisted(scope: Scope): Binding[] {
  const found: Binding[] = []
  if (!isFunction(scope.node) && scope.parent) return found
  walk(scope.node, (node) => {
    const at = { node, scope }
    if (node.kind === 'var')
      for (const name of children(node, 'declarations').flatMap((each) => namesIn(child(each, 'id'))))
        found.push({ name, lazy: ready(hole(at)) })
    return node === scope.node || (HOLDS_STATEMENTS.test(node.type) && !node.expression && !node.argument)
  })
  return found
}

/** The names that a scope's own node declares. */
export function declarationsIn(scope: Scope): Map<string, Binding> {
  const { node } = scope
  const statements = [
    ...(Array.isArray(node.body) ? node.body : [node.init, node.left]),
    ...children(node, 'cases').flatMap((each) => children(each, 'consequent')),
  ].filter(isNode)
  const caught = isNode(node.param) ? { node: node.param, scope } : undefined
  const ownName = /^(?:Function|Class)Expression$/.test(node.type) && nameOf(child(node, 'id'))
  const bindings = [
    ...(ownName ? [{ name: ownName, lazy: scope.parent!.lazy(node) }] : []),
    ...hoisted(scope),
    ...(isFunction(node) ? parameters(scope) : []),
    ...(caught ? variables(caught.node, new Lazy(caught, () => hole(caught)), scope) : []),
    ...statements.flatMap((statement) => declaredByLabel(statement, scope)),
    ...statements.flatMap((statement) => declaredBy(statement, scope)),
  ]
  return new Map(bindings.map((binding) => [binding.name, binding]))
}
