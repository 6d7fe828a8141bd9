import { stringOf, type Module, type Place, type Scope } from '../../source/evaluate/index.ts'
import {
  child,
  children,
  isFunction,
  isNode,
  nameOf,
  unwrapped,
  walkWith,
  type SyntaxNode,
} from '../../source/syntax.ts'
import {
  literalText,
  meaningOf,
  meaningOfPattern,
  memberOf,
  PATHS,
  promised,
  writtenKey,
  type Meaning,
} from './meaning.ts'
import { mentionsIn } from './mentions.ts'
import { propsOf } from './template-names.ts'
import type { TypedImports } from './typed-imports.ts'
import { compilableCall, type Given, type TypedLink } from './typed-link.ts'

const routeOf = (meaning: Meaning | undefined): string | undefined =>
  meaning?.from === PATHS && meaning.name !== '*' ? meaning.name : undefined
const isLink = (meaning: Meaning | undefined): boolean => meaning?.name === 'Link' && meaning.from !== PATHS

/** The params that are left out, or written in place. Any other object may have been filled by then. */
function givenBy(written: SyntaxNode | undefined): Given | undefined {
  const node = written && unwrapped(written)
  if (!node) return { params: [], isComplete: true }
  if (node.type === 'Literal' || nameOf(node) === 'undefined') return undefined
  const properties = children(node, 'properties')
  const params = properties.flatMap((property) => {
    const name = writtenKey(property)
    if (name === undefined) return []
    const { start, end } = child(property, 'key')
    return { name, start, end, isShorthand: property.shorthand === true }
  })
  return { params, isComplete: node.type === 'ObjectExpression' && params.length === properties.length }
}

/** A node on the way down a tree. */
interface Step extends Place {
  parent: Step | null
}

function pathOf(step: Step): Place[] {
  const path: Place[] = []
  for (let each: Step | null = step; each; each = each.parent) path.push(each)
  return path.reverse()
}

function ownerStarts(step: Step, params?: SyntaxNode): number[] {
  let element: Step | null = step
  while (element && element.node.type !== 'JSXOpeningElement')
    element = isFunction(element.node) ? null : element.parent
  return [step.node, params, element?.node].flatMap((node) => node?.start ?? [])
}

/** What a call or an element adds to the name or the pattern in it. */
type Usage = Pick<TypedLink, 'given' | 'call' | 'ownerStarts'>

class TypedLinkFinder {
  /** By where they start. A call is met before the name in it, which then has no link of its own. */
  readonly links = new Map<number, TypedLink>()
  /** Whether the module gives names of its own to something of ours. */
  hasAliases = false
  readonly #imports: TypedImports

  constructor(imports: TypedImports) {
    this.#imports = imports
  }

  visit(step: Step): void {
    const { node, scope } = step
    switch (node.type) {
      case 'ImportDeclaration':
      case 'ExportNamedDeclaration':
        if (node.source) for (const specifier of children(node, 'specifiers')) this.#specifier(specifier, step)
        break
      case 'MemberExpression':
        this.#member(this.#meaning(child(node, 'object'), scope), step, node)
        break
      case 'ObjectPattern': {
        const owner = meaningOfPattern(pathOf(step), this.#imports)
        // A default value says that the route may be missing.
        for (const each of children(node, 'properties'))
          if (!child(each, 'value')?.right) this.#member(owner, step, each)
        break
      }
      case 'JSXOpeningElement': {
        const name = child(node, 'name')
        const isComponent = name.type === 'MarkupName' || !/^[a-z]/.test(nameOf(name) ?? '')
        if (isComponent && isLink(this.#meaning(name, scope))) this.#link(children(node, 'attributes'), step)
        break
      }
      case 'CallExpression':
        this.#call(step)
        break
      case 'VariableDeclarator':
        this.hasAliases ||= !!node.init && !!this.#meaning(child(node, 'init'), scope)
        break
      case 'ImportExpression':
        this.hasAliases ||= !!promised(node, scope, this.#imports)
    }
  }

  #meaning(node: SyntaxNode, scope: Scope): Meaning | undefined {
    return meaningOf(node, scope, this.#imports)
  }

  #named({ start, end }: SyntaxNode, key: string, step: Step, isShorthand: TypedLink['isShorthand']): void {
    const call = this.links.get(start)
    if (call) call.isIndirect = false
    else this.links.set(start, { start, end, by: 'name', key, isShorthand, ownerStarts: ownerStarts(step) })
  }

  #specifier(specifier: SyntaxNode, step: Step): void {
    const { node: statement, scope } = step
    const node = child(specifier, statement.type === 'ImportDeclaration' ? 'imported' : 'local')
    const name = nameOf(node)
    const isType = [specifier, statement].some((each) => (each.importKind ?? each.exportKind) === 'type')
    // TypeScript lets a type, such as `Pattern`, be imported without saying so.
    if (name === undefined || isType || /^[A-Z]/.test(name)) return
    const meaning = this.#imports.imported(scope.module.file, nameOf(child(statement, 'source'))!, name)
    if (routeOf(meaning) === name) this.#named(node, name, step, node.end === specifier.end ? 'specifier' : undefined)
  }

  #member(owner: Meaning | undefined, step: Step, node: SyntaxNode): void {
    const key = owner && writtenKey(node)
    if (key && routeOf(memberOf(owner, key, this.#imports)) === key)
      this.#named((node.property ?? node.key) as SyntaxNode, key, step, node.shorthand ? 'property' : undefined)
  }

  #call(step: Step): void {
    const { node, scope } = step
    const callee = this.#meaning(child(node, 'callee'), scope)
    const args = children(node, 'arguments')
    const [first] = args
    // A bundler would take a string in `import(…)` for a module.
    const usage = (rest: SyntaxNode[], isInPlace = true): Usage => ({
      given: givenBy(rest[0]),
      call: isInPlace && step.parent?.node.type !== 'ImportExpression' ? compilableCall(node, rest, scope) : undefined,
      ownerStarts: ownerStarts(step, rest[0]),
    })
    if (routeOf(callee)) this.#target(child(node, 'callee'), scope, usage(args))
    else if (callee?.from === `${PATHS}/href` && first)
      this.#target(first, scope, usage(args.slice(1), literalText(first) !== undefined))
    else if (callee?.from === `${PATHS}/parse` && first) this.#target(first, scope, { ownerStarts: ownerStarts(step) })
    // Every compiler turns an element into a call that has the component just before its props.
    for (let at = 1; at < args.length; at++) {
      const props = propsOf(args[at]!, scope)
      if (props && isLink(this.#meaning(args[at - 1]!, scope))) this.#link(props, step)
    }
  }

  #link(props: readonly SyntaxNode[], step: Step): void {
    const { scope } = step
    // What a spread may replace is not known.
    const afterSpread = props.findLastIndex((each) => each.argument ?? (each.computed && !writtenKey(each))) + 1
    const valueOf = (key: string): SyntaxNode | undefined =>
      props.slice(afterSpread).findLast((each) => writtenKey(each) === key)?.value as SyntaxNode | undefined
    const [href, params] = [valueOf('href'), valueOf('params')]
    const external = props.find((each) => writtenKey(each) === 'external')
    if (!href || (external && !(isNode(external.value) && unwrapped(external.value).value === false))) return
    if (afterSpread > 0 && stringOf(scope.evaluate(href))?.startsWith('/') === false) return
    const given = afterSpread > 0 && !params ? undefined : givenBy(params)
    this.#target(href, scope, { given, ownerStarts: ownerStarts(step, params) })
  }

  /** A path or a pattern that a URL is built from. */
  #target(outer: SyntaxNode, scope: Scope, usage: Usage): void {
    const node = unwrapped(outer)
    if (node.type === 'ConditionalExpression') {
      for (const branch of ['consequent', 'alternate'])
        this.#target(child(node, branch), scope, { ownerStarts: usage.ownerStarts })
      return
    }
    const name = routeOf(this.#meaning(node, scope))
    const key = name ?? stringOf(scope.evaluate(node))
    const { start, end } = name ? ((node.property ?? node) as SyntaxNode) : node
    if (key !== undefined)
      this.links.set(start, { start, end, by: name ? 'name' : 'pattern', key, isIndirect: !!name, ...usage })
  }
}

function search(root: Place, imports: TypedImports, isWanted: (node: SyntaxNode) => boolean): TypedLinkFinder {
  const finder = new TypedLinkFinder(imports)
  walkWith<Step | null>(root.node, null, (node, parent) => {
    if (parent && !isWanted(node)) return undefined
    const scope = parent ? parent.scope.enter(parent.node, parent.parent?.node) : root.scope
    const step = { node, scope, parent }
    finder.visit(step)
    return step
  })
  return finder
}

const inOrder = ({ links }: TypedLinkFinder): TypedLink[] => [...links.values()].sort((a, b) => a.start - b.start)

/** The places where a module's code names a route, in the order of its text. */
export function findTypedLinks(module: Module, imports: TypedImports): TypedLink[] {
  const root = { node: module.scope.node, scope: module.scope }
  // Most of a module has nothing to do with links.
  const near = search(root, imports, mentionsIn(module, imports))
  return near.hasAliases ? findTypedLinksIn(root, imports) : inOrder(near)
}

/** The same for any tree, such as that of a component's markup. */
export function findTypedLinksIn(root: Place, imports: TypedImports): TypedLink[] {
  return inOrder(search(root, imports, () => true))
}
