import { Scope, type Evaluator, type Module, type Place } from '../../source/evaluate/index.ts'
import { scriptsOf } from '../../source/scripts.ts'
import { child, children, nameOf, unwrapped, type SyntaxNode } from '../../source/syntax.ts'
import { pascalCase } from '../../support/casing.ts'

/** The parameters through which a compiled template reads its component. */
export const CONTEXT: readonly string[] = ['$setup', '$data', '$options', '_ctx']

const STATE_OPTIONS = ['setup', 'data', 'methods']

const keyOf = (property: SyntaxNode): string | undefined =>
  property.computed ? undefined : nameOf(child(property, 'key'))
/** The name under which the function that a node calls was exported. */
function helperOf(node: SyntaxNode, scope: Scope): string | undefined {
  const callee = node.type === 'CallExpression' ? nameOf(child(node, 'callee')) : undefined
  return callee && scope.lookup(callee)?.imported?.name
}

/** Looks through the helpers of a compiled Vue template: `unref(paths)` gives `paths`. */
export function withoutUnref(node: SyntaxNode, scope: Scope): SyntaxNode {
  const [first] = /^(?:unref|resolveDynamicComponent)$/.test(helperOf(node, scope) ?? '')
    ? children(node, 'arguments')
    : []
  return first ? withoutUnref(first, scope) : node
}

/** The props of a compiled element, if a node holds them. In `mergeProps(a, { … })`, `a` counts as a spread. */
export function propsOf(node: SyntaxNode, scope: Scope): SyntaxNode[] | undefined {
  if (node.type === 'ObjectExpression') return children(node, 'properties')
  if (helperOf(node, scope) !== 'mergeProps') return undefined
  return children(node, 'arguments').flatMap((argument) => {
    // Neither `v-on` nor the attributes that fall through on the server stand for a link's target.
    if (helperOf(argument, scope) === 'toHandlers' || nameOf(argument) === '_attrs') return []
    return propsOf(argument, scope) ?? { ...argument, type: 'SpreadElement', argument }
  })
}

/** The properties of an object, of the object that a call is given, or of the one that a function ends by returning. */
function propertiesOf(outer: SyntaxNode | undefined): SyntaxNode[] {
  const node = outer && unwrapped(outer)
  if (!node || node.type === 'ObjectExpression') return node ? children(node, 'properties') : []
  if (node.type === 'BlockStatement') return propertiesOf(children(node, 'body').at(-1))
  return propertiesOf((node.body ?? node.argument ?? children(node, 'arguments')[0]) as SyntaxNode | undefined)
}

const hasSetupScript = ({ file, source }: Module): boolean =>
  scriptsOf(file, source.text).some(({ attributes }) => /\bsetup\b/.test(attributes))

/** The properties of some options of a component, each with its value. */
function optionsOf({ scope, exports }: Module, options: readonly string[]): [string | undefined, Place][] {
  const component = exports.named.get('default')
  return propertiesOf(component && 'node' in component ? component.node : undefined)
    .filter((option) => options.includes(keyOf(option) ?? ''))
    .flatMap((option) => propertiesOf(child(option, 'value')))
    .map((each) => [keyOf(each), { node: child(each, 'value'), scope: scope.pathTo(each).at(-1)!.scope }])
}

function findInScript(module: Module, name: string, options: readonly string[]): Place | undefined {
  if (hasSetupScript(module)) return { node: { type: 'Identifier', name, start: 0, end: 0 }, scope: module.scope }
  return optionsOf(module, options).find(([key]) => key === name)?.[1]
}

/** The names that a component's markup can use. Without `<script setup>`, Vue shows it only the options. */
export function scopeOfMarkup(module: Module, markup: SyntaxNode): Scope {
  if (!module.file.endsWith('.vue') || hasSetupScript(module)) return module.scope
  const exposed = optionsOf(module, [...STATE_OPTIONS, 'components']).flatMap(([name, { node, scope }]) => {
    const binding = name && node.type === 'Identifier' && scope.lookup(nameOf(node)!)
    return binding ? { ...binding, name } : []
  })
  return new Scope(module, { ...markup, body: [] }).with(exposed)
}

/**
 * What a `.vue` file's script has for a name that its compiled template reads: `$setup.paths`, or a component that it
 * looks up. The script comes from the disk, since a bundler may have made it another module.
 */
export function exposedToTemplate(node: SyntaxNode, scope: Scope, evaluator: Evaluator): Place | undefined {
  const { file } = scope.module
  if (!file.endsWith('.vue')) return undefined
  if (node.type === 'MemberExpression' && CONTEXT.includes(nameOf(child(node, 'object')) ?? '')) {
    const name = nameOf(child(node, 'property'))
    return name ? findInScript(evaluator.module(file), name, STATE_OPTIONS) : undefined
  }
  const tag = helperOf(node, scope) === 'resolveComponent' && children(node, 'arguments')[0]?.value
  return typeof tag === 'string' ? findInScript(evaluator.module(file), pascalCase(tag), ['components']) : undefined
}
