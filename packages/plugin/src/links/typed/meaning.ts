import type { Binding, Module, Place, Scope } from '../../source/evaluate/index.ts'
import { child, children, isFunction, isNode, nameOf, unwrapped, type SyntaxNode } from '../../source/syntax.ts'
import { exposedToTemplate, withoutUnref } from './template-names.ts'
import { isWrittenOnce } from './written-once.ts'
import type { TypedImports } from './typed-imports.ts'

export const PATHS = 'virtual:paths'

/**
 * What a name is certain to stand for: an export of one of our modules, where `*` is all of them, or the namespace of a
 * module that passes some on. The evaluator only tells what a value may be, which is not enough to fail a build or
 * change code.
 */
export type Meaning =
  { from: string; name: string; module?: undefined } | { module: Module; from?: undefined; name?: undefined }

/** A string that is written out. */
export function literalText(node: SyntaxNode): string | undefined {
  if (node.type === 'Literal') return typeof node.value === 'string' ? node.value : undefined
  const [first, ...others] = children(node, 'quasis')
  return others.length === 0 ? (first?.value as { cooked: string } | undefined)?.cooked : undefined
}

/** The key of a member, a property or an attribute, if it is written out. */
export function writtenKey(node: SyntaxNode): string | undefined {
  const key = (node.key ?? node.property ?? node.name) as SyntaxNode | undefined
  return node.computed ? literalText(key!) : key?.type === 'Literal' ? String(key.value) : nameOf(key)
}

export function memberOf(
  owner: Meaning | undefined,
  key: string | undefined,
  imports: TypedImports,
): Meaning | undefined {
  if (!owner || key === undefined || key === '*') return undefined
  if (owner.module) return imports.exported(owner.module, key)
  return owner.name === '*' ? imports.ours(owner.from, key) : undefined
}

/** What a dynamic import gives. */
export function promised(outer: SyntaxNode, scope: Scope, imports: TypedImports): Meaning | undefined {
  const node = unwrapped(outer)
  // `__vitePreload(() => import(…))`
  const preloaded = nameOf(node.callee as SyntaxNode) === '__vitePreload' && children(node, 'arguments')[0]?.body
  if (isNode(preloaded)) return promised(preloaded, scope, imports)
  const from = node.type === 'ImportExpression' ? literalText(child(node, 'source')) : undefined
  return from === undefined ? undefined : imports.imported(scope.module.file, from, '*')
}

/** The value that the last node of a path through the tree takes apart or names, if it is a pattern. */
export function meaningOfPattern(path: readonly Place[], imports: TypedImports): Meaning | undefined {
  const [{ node }, parent, above] = path.toReversed() as [Place, Place?, Place?]
  if (parent?.node.type === 'VariableDeclarator')
    return parent.node.init ? meaningOf(child(parent.node, 'init'), parent.scope, imports) : undefined
  if (parent?.node.type === 'Property' && above?.node.type === 'ObjectPattern')
    return memberOf(meaningOfPattern(path.slice(0, -2), imports), writtenKey(parent.node), imports)
  // `import(…).then((paths) => …)`
  const isFirstOfFirst =
    parent &&
    above &&
    isFunction(parent.node) &&
    children(parent.node, 'params')[0] === node &&
    children(above.node, 'arguments')[0] === parent.node
  const callee = isFirstOfFirst ? unwrapped(child(above.node, 'callee')) : undefined
  return callee?.object && writtenKey(callee) === 'then'
    ? promised(child(callee, 'object'), above!.scope, imports)
    : undefined
}

/** Where a binding gets its value, if that can have a meaning: a pattern, or what `meaningOf` reads. */
const MAY_BE_A_NAME = /^(?:Identifier|ObjectPattern|(?:Member|Await|Call)Expression)$/

function meaningOfBinding({ name, imported, lazy }: Binding, imports: TypedImports): Meaning | undefined {
  const { node, scope } = lazy.at
  if (imported) return imported.isType ? undefined : imports.imported(scope.module.file, imported.from, imported.name)
  if (!MAY_BE_A_NAME.test(unwrapped(node).type)) return undefined
  const path = outermost(scope, node).pathTo(node)
  const end = path.findIndex(
    (place) => place.node.start === node.start && place.node.end === node.end && place.node.type === node.type,
  )
  const meaning = end < 0 ? undefined : meaningOfPattern(path.slice(0, end + 1), imports)
  return meaning && isWrittenOnce(name, path) ? meaning : undefined
}

/** The widest scope whose tree has a node. Markup is a tree of its own, inside the scope of the scripts. */
function outermost(scope: Scope, node: SyntaxNode): Scope {
  return scope.parent && (scope.holder || scope.parent.placeOf(node)) ? outermost(scope.parent, node) : scope
}

export function meaningOf(outer: SyntaxNode, scope: Scope, imports: TypedImports): Meaning | undefined {
  const node = withoutUnref(unwrapped(outer), scope)
  const exposed = exposedToTemplate(node, scope, imports.evaluator)
  if (exposed) return imports.follow(() => meaningOf(exposed.node, exposed.scope, imports))
  switch (node.type) {
    case 'Identifier':
    case 'JSXIdentifier':
    case 'MarkupName': {
      const binding = scope.lookup(nameOf(node)!)
      return binding && imports.follow(() => meaningOfBinding(binding, imports))
    }
    case 'MemberExpression':
    case 'JSXMemberExpression':
      return memberOf(
        imports.follow(() => meaningOf(child(node, 'object'), scope, imports)),
        writtenKey(node),
        imports,
      )
    case 'AwaitExpression':
      return promised(child(node, 'argument'), scope, imports)
    case 'CallExpression': {
      const callee = imports.follow(() => meaningOf(child(node, 'callee'), scope, imports))
      return callee?.name === 'makeLinkComponent' && callee.from !== PATHS
        ? { from: callee.from, name: 'Link' }
        : undefined
    }
    default:
      return undefined
  }
}
