import { get, optionsOf, ready } from '../../source/evaluate/index.ts'
import type { Element, Lazy, Module, Option, Place, Value } from '../../source/evaluate/index.ts'
import { child, children, isFunction, nameOf, unwrapped, type SyntaxNode } from '../../source/syntax.ts'
import type { RouterDialect } from './dialect.ts'
import { findPlaces, importOf } from './places.ts'
import { usesOf } from './uses.ts'

const RENDERED_PROP = /^(?:children|render)$|(?:element|component)$/i

const isRendered = ([key, { at }]: [string, Lazy]): boolean =>
  RENDERED_PROP.test(key) || unwrapped(at.node).type.startsWith('JSX')

/** What a function may return. Its conditions are not worked out, which would parse every hook that they use. */
function resultsOf({ node, scope: outer }: Place, args: readonly Lazy[]): Lazy[] {
  if (!isFunction(node) || !node.body) return []
  const body = child(node, 'body')
  const scope = args.length > 0 ? outer.invoke({ callee: node, args, caller: undefined, depth: 1 }) : outer.enter(node)
  if (body.type !== 'BlockStatement') return [scope.lazy(body)]
  const isReturn = (each: SyntaxNode): boolean => each.type === 'ReturnStatement' && each.argument !== null
  const returns = findPlaces({ node: body, scope }, isReturn, (each) => /Statement$|Case$|Clause$/.test(each.type))
  return returns.map((each) => each.scope.lazy(child(each.node, 'argument')))
}

function branchesOf(node: SyntaxNode): SyntaxNode[] | undefined {
  if (node.type === 'ConditionalExpression') return [child(node, 'consequent'), child(node, 'alternate')]
  if (node.type !== 'LogicalExpression') return undefined
  return node.operator === '&&' ? [child(node, 'right')] : [child(node, 'left'), child(node, 'right')]
}

/** Follows components to the routes that they declare. */
export class Renderer {
  /** The calls and elements of the router that it has come to. */
  readonly found: Option[] = []
  readonly #dialect: RouterDialect
  readonly #declaring: ReadonlySet<Module>
  readonly #seen = new Set<Option>()
  readonly #running = new Set<SyntaxNode>()

  /** @param declaring The modules that declare routes, or import one that does. No other is parsed. */
  constructor(dialect: RouterDialect, declaring: ReadonlySet<Module>) {
    this.#dialect = dialect
    this.#declaring = declaring
  }

  /** @param opensAny Whether to look into the first components wherever they are from, since a prop may lead on. */
  render(lazy: Lazy, opensAny = false): void {
    const branches = branchesOf(unwrapped(lazy.at.node))
    if (branches) return branches.forEach((branch) => this.render(lazy.at.scope.lazy(branch), opensAny))
    const imported = importOf(lazy)
    if (!imported || this.#declaring.has(imported.module)) this.#value(lazy.value, [], opensAny)
  }

  #value(value: Value, args: readonly Lazy[], opensAny: boolean): void {
    for (const option of optionsOf(value)) {
      if (this.#seen.has(option)) continue
      if (args.length === 0) this.#seen.add(option)
      this.#option(option, args, opensAny)
    }
  }

  #option(value: Option, args: readonly Lazy[], opensAny: boolean): void {
    if (value.kind === 'element') this.#element(value, opensAny)
    else if (value.kind === 'list') for (const item of value.items) this.render(item, opensAny)
    else if (value.kind === 'function') this.#component(value, args, opensAny)
    else if (value.kind === 'hole' && value.origin?.type === 'call') {
      if (usesOf(value, this.#dialect).length > 0) this.found.push(value)
      // What `lazy` or a package's wrapper is given is what it renders.
      else for (const each of value.origin.args) this.render(each)
    } else if (value.kind === 'dictionary' && (!value.module || this.#declaring.has(value.module))) {
      const { node, scope } = value.at
      const method = node.type.startsWith('Class')
        ? children(node.body as SyntaxNode, 'body').find(({ key }) => nameOf(key as SyntaxNode) === 'render')
        : undefined
      if (method?.value) this.render(scope.lazy(method.value as SyntaxNode))
      else
        for (const key of ['default', 'Component', 'element']) {
          const part = value.module ? ready(get(value, key)) : value.properties.get(key)
          if (part) this.render(part)
        }
    }
  }

  #element(element: Element, opensAny: boolean): void {
    const { tag, props } = element
    const imported = importOf(tag)
    const opens = opensAny && props.properties.size > 0
    const isOpened = !imported || opens || this.#declaring.has(imported.module)
    if (isOpened && usesOf(element, this.#dialect).length > 0) return void this.found.push(element)
    for (const [, prop] of [...props.properties].filter(isRendered)) this.render(prop, opensAny)
    if (isOpened) this.#value(tag.value, [ready(props)], opens)
  }

  #component(component: Option, args: readonly Lazy[], opensAny: boolean): void {
    const { node, scope } = component.at
    // A function that was made in a call, such as by a wrapper, can render what that call was given.
    if (this.#running.has(node) || !(opensAny || scope.invocation || this.#declaring.has(scope.module))) return
    this.#running.add(node)
    for (const result of resultsOf(component.at, args)) this.render(result)
    this.#running.delete(node)
  }
}
