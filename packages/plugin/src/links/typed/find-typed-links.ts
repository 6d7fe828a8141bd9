import { stringOf, type Module, type Place, type Scope } from '../../source/evaluate/index.ts'
import { child, children, isNode, nameOf, unwrapped, type SyntaxNode } from '../../source/syntax.ts'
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
import { compilableCall, type CompilableCall, type TypedLink } from './typed-link.ts'

const routeOf = (meaning: Meaning | undefined): string | undefined =>
  meaning?.from === PATHS && meaning.name !== '*' ? meaning.name : undefined
const isLink = (meaning: Meaning | undefined): boolean => meaning?.name === 'Link' && meaning.from !== PATHS

/** The keys of params that are left out, or written in place. Any other object may have been filled by then. */
function keysOf(params: SyntaxNode | undefined): string[] | undefined {
  const node = params && unwrapped(params)
  if (!node) return []
  const keys = node.type === 'ObjectExpression' ? children(node, 'properties').map(writtenKey) : [undefined]
  return keys.every((key) => key !== undefined) ? keys : undefined
}

class TypedLinkFinder {
  readonly uses: TypedLink[] = []
  /** Whether the module gives names of its own to something of ours. */
  hasAliases = false
  readonly #imports: TypedImports

  constructor(imports: TypedImports) {
    this.#imports = imports
  }

  visit(path: readonly Place[]): void {
    const { node, scope } = path.at(-1)!
    if (node.type === 'ImportDeclaration' || (node.type === 'ExportNamedDeclaration' && node.source)) {
      for (const specifier of children(node, 'specifiers')) this.#specifier(specifier, node, scope)
    } else if (node.type === 'MemberExpression') {
      this.#member(this.#meaning(child(node, 'object'), scope), node)
    } else if (node.type === 'ObjectPattern') {
      const owner = meaningOfPattern(path, this.#imports)
      // A default value says that the route may be missing.
      for (const each of children(node, 'properties')) if (!child(each, 'value')?.right) this.#member(owner, each)
    } else if (node.type === 'JSXOpeningElement') {
      const name = child(node, 'name')
      if (!/^[a-z]/.test(nameOf(name) ?? '') && isLink(this.#meaning(name, scope)))
        this.#link(children(node, 'attributes'), scope)
    } else if (node.type === 'CallExpression') this.#call(node, scope, path.at(-2)!.node)
    else if (node.type === 'VariableDeclarator')
      this.hasAliases ||= !!node.init && !!this.#meaning(child(node, 'init'), scope)
    else if (node.type === 'ImportExpression') this.hasAliases ||= !!promised(node, scope, this.#imports)
  }

  #meaning(node: SyntaxNode, scope: Scope): Meaning | undefined {
    return meaningOf(node, scope, this.#imports)
  }

  #named({ start, end }: SyntaxNode, key: string | undefined, meaning: Meaning | undefined): void {
    if (key !== undefined && routeOf(meaning) === key) this.uses.push({ start, end, by: 'name', key })
  }

  #specifier(specifier: SyntaxNode, statement: SyntaxNode, scope: Scope): void {
    const node = child(specifier, statement.type === 'ImportDeclaration' ? 'imported' : 'local')
    const name = nameOf(node)
    const isType = [specifier, statement].some((each) => (each.importKind ?? each.exportKind) === 'type')
    // TypeScript lets a type, such as `Pattern`, be imported without saying so.
    if (name === undefined || isType || /^[A-Z]/.test(name)) return
    this.#named(node, name, this.#imports.imported(scope.module.file, nameOf(child(statement, 'source'))!, name))
  }

  #member(owner: Meaning | undefined, node: SyntaxNode): void {
    const key = owner && writtenKey(node)
    if (key) this.#named((node.property ?? node.key) as SyntaxNode, key, memberOf(owner, key, this.#imports))
  }

  #call(node: SyntaxNode, scope: Scope, parent: SyntaxNode): void {
    const callee = this.#meaning(child(node, 'callee'), scope)
    const args = children(node, 'arguments')
    const [first, second] = args
    // A bundler would take a string there for a module.
    const call = (rest: SyntaxNode[]): CompilableCall | undefined =>
      parent.type === 'ImportExpression' ? undefined : compilableCall(node, rest, scope)
    if (routeOf(callee)) this.#target(child(node, 'callee'), scope, keysOf(first), call(args))
    else if (callee?.from === `${PATHS}/href` && first)
      this.#target(first, scope, keysOf(second), literalText(first) ? call(args.slice(1)) : undefined)
    else if (callee?.from === `${PATHS}/parse` && first) this.#target(first, scope, undefined)
    // Every compiler turns an element into a call that has the component just before its props.
    for (let at = 1; at < args.length; at++) {
      const props = propsOf(args[at]!, scope)
      if (props && isLink(this.#meaning(args[at - 1]!, scope))) this.#link(props, scope)
    }
  }

  #link(props: readonly SyntaxNode[], scope: Scope): void {
    // What a spread may replace is not known.
    const afterSpread = props.findLastIndex((each) => each.argument ?? (each.computed && !writtenKey(each))) + 1
    const valueOf = (key: string): SyntaxNode | undefined =>
      props.slice(afterSpread).findLast((each) => writtenKey(each) === key)?.value as SyntaxNode | undefined
    const [href, params] = [valueOf('href'), valueOf('params')]
    const external = props.find((each) => writtenKey(each) === 'external')
    if (!href || (external && !(isNode(external.value) && unwrapped(external.value).value === false))) return
    if (afterSpread > 0 && stringOf(scope.evaluate(href))?.startsWith('/') === false) return
    this.#target(href, scope, afterSpread > 0 && !params ? undefined : keysOf(params))
  }

  /** A path or a pattern that a URL is built from. */
  #target(outer: SyntaxNode, scope: Scope, given: TypedLink['given'], call?: CompilableCall): void {
    const node = unwrapped(outer)
    if (node.type === 'ConditionalExpression') {
      for (const branch of ['consequent', 'alternate']) this.#target(child(node, branch), scope, undefined)
      return
    }
    const name = routeOf(this.#meaning(node, scope))
    const key = name ?? stringOf(scope.evaluate(node))
    const { start, end } = name ? ((node.property ?? node) as SyntaxNode) : node
    if (key !== undefined)
      this.uses.push({ start, end, by: name ? 'name' : 'pattern', key, given, call, isIndirect: !!name })
  }
}

function search(module: Module, imports: TypedImports, isWanted: (node: SyntaxNode) => boolean): TypedLinkFinder {
  const finder = new TypedLinkFinder(imports)
  const path: Place[] = []
  // A stack of its own, since generated code can nest deeper than calls can.
  const pending: [Place, number][] = [[{ node: module.scope.node, scope: module.scope }, 0]]
  for (let next = pending.pop(); next; next = pending.pop()) {
    const [place, depth] = next
    path.length = depth
    path.push(place)
    finder.visit(path)
    const scope = place.scope.enter(place.node, path.at(-2)?.node)
    for (const key in place.node) {
      const value = place.node[key]
      if (typeof value !== 'object') continue
      for (const node of Array.isArray(value) ? value : [value])
        if (isNode(node) && isWanted(node)) pending.push([{ node, scope }, depth + 1])
    }
  }
  return finder
}

/** The places where a module names a route, in the order of its text. */
export function findTypedLinks(module: Module, imports: TypedImports): TypedLink[] {
  // Most of a module has nothing to do with links.
  const near = search(module, imports, mentionsIn(module, imports))
  const { uses } = near.hasAliases ? search(module, imports, () => true) : near
  return uses.sort((a, b) => a.start - b.start)
}
