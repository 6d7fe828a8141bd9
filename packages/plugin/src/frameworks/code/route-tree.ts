import { call, get, itemsOf, optionsOf, ready, stringOf } from '../../source/evaluate/index.ts'
import type { Dictionary, Element, Hole, Lazy, Module, Option, Place, Value } from '../../source/evaluate/index.ts'
import { child, children, isNode, type SyntaxNode } from '../../source/syntax.ts'
import type { Segment } from '../../support/grammar.ts'
import { LIMITS } from '../../support/limits.ts'
import type { RouterDialect } from './dialect.ts'
import { below, covers, isRepeat, ROOT, UNSERVED, withoutSplat, type Position } from './position.ts'
import { Renderer } from './render.ts'
import { declarationOf, piecesOf, RouteRecord, type OwnPath } from './route-record.ts'
import { comesFrom } from './unknown.ts'
import { usesOf, type Use } from './uses.ts'

export interface TreeRoute {
  segments: readonly Segment[]
  aliases: readonly (readonly Segment[])[]
  at: Place
  record: RouteRecord
  /** Whether other routes lie below it. */
  isParent: boolean
  endsInSlash: boolean
}

/** Routes that only running the app would tell. */
export interface UnknownRoutes {
  /** Where they may be. */
  prefix: readonly Segment[]
  value: Value
  reason?: string | undefined
}

/** The routes of one router, or of one list of routes, with all that lie below them. */
export class RouteTree {
  readonly routes: TreeRoute[] = []
  readonly unknown: UnknownRoutes[] = []
  /** The routes, the text of their paths and the uses of the router that it has come to. */
  readonly reached: Set<SyntaxNode> = new Set()
  /** Where the items of each list go, by the node that makes the list, and the children of each route, by its id. */
  readonly positions: Map<SyntaxNode | string, Position> = new Map()
  /** The same for the lists that others are made from, as by `map`. */
  readonly sources: Map<SyntaxNode | string, Position> = new Map()
  /** The prefixes below which a component may declare more routes. */
  readonly open: (readonly Segment[])[] = []
  /** The paths of the routes that take any URL below them, and declare no routes there. */
  readonly unclosed: (readonly Segment[])[] = []
  /** For each route at the top whose path has fixed text, what that path can be. */
  readonly topPaths: Value[][] = []
  /** Whether a path starts with the app's base. */
  hasBaseInPaths = false
  /** The unknown value that is taken for the base. */
  readonly base: Hole | undefined
  readonly #dialect: RouterDialect
  readonly #declaring: ReadonlySet<Module> | undefined
  #count = 0
  /** The first route past the limit. */
  #excess: Option | undefined

  /** @param declaring The modules that may render routes. Without them, no component is looked into. */
  constructor(dialect: RouterDialect, declaring: ReadonlySet<Module> | undefined, base?: Hole) {
    this.base = base
    this.#dialect = dialect
    this.#declaring = declaring
  }

  /** Reads what stands where routes are expected. */
  add(value: Value, position: Position = ROOT, depth = 0): void {
    for (const option of optionsOf(value)) {
      if (option.kind === 'primitive' || option.kind === 'text') continue
      if (this.#count > LIMITS.routes) this.#excess ??= option
      if (this.#excess === option) this.addUnknown(option, ROOT, `There are more than ${LIMITS.routes}.`)
      if (this.#excess) return
      if (depth > LIMITS.callDepth) this.addUnknown(option, position)
      else this.#addOption(option, position, depth + 1)
    }
  }

  addUnknown(value: Value, { parent: prefix }: Position, reason?: string): void {
    this.#count++
    if (prefix) this.unknown.push({ prefix, value, reason })
  }

  /** Reads the routes that some components declare. */
  render(content: readonly Lazy[], position: Position = ROOT, opensAny = false): void {
    if (!this.#declaring) return
    const renderer = new Renderer(this.#dialect, this.#declaring)
    for (const each of content) renderer.render(each, opensAny)
    for (const found of renderer.found) this.add(found, position)
  }

  #addOption(value: Option, position: Position, depth: number): void {
    const [use] = usesOf(value, this.#dialect)
    if (use) this.#addUse(use, value, position, depth)
    else if (value.kind === 'list') {
      this.#noteList(value.at, position, depth)
      for (const item of value.items) this.add(item.value, position, depth)
    } else if (value.kind === 'element') this.#addElement(value, position, depth)
    else if (value.kind === 'function') this.add(call(value, []), position, depth)
    else if (value.kind !== 'dictionary') this.addUnknown(value, position)
    else if (value.module) this.add(get(value, value.properties.has('routes') ? 'routes' : 'default'), position, depth)
    else this.#addRoute(value, value.at, position)
  }

  /** Notes where the lists go that a list is made from. */
  #noteList({ node, scope }: Place, position: Position, depth: number, notes = this.positions): void {
    notes.set(node, position)
    const isCall = node.type === 'CallExpression'
    const parts = isCall
      ? [child(node, 'callee').object, ...children(node, 'arguments')]
      : children(node, 'elements').map((each) => each?.type === 'SpreadElement' && each.argument)
    for (const part of depth > LIMITS.callDepth ? [] : parts.filter(isNode))
      for (const { kind, at } of optionsOf(scope.evaluate(part)))
        if (kind === 'list' && !notes.has(at.node))
          this.#noteList(at, position, depth + 1, isCall ? this.sources : notes)
  }

  #addUse({ role, node, argument, given }: Use, value: Option, position: Position, depth: number): void {
    // Only where routes work anywhere does one router go on from another.
    if (role.type === 'router' && !this.#dialect.hasLooseRoutes) return
    this.reached.add(node)
    if (role.type === 'route' && value.kind === 'element') this.#addRoute(value.props, value.at, position)
    else if (role.type === 'unread') this.addUnknown(value, position, role.reason)
    else if (role.type !== 'router') this.add(given(), position, depth)
    else {
      const { base, content } = role.read(argument)
      const text = stringOf(base!) ?? (base!.kind === 'primitive' ? '' : undefined)
      const prefix = text &&
        position.parent && [...position.parent, ...this.#dialect.readPath(text, { is: () => false })]
      if (text === undefined) this.addUnknown(base!, position)
      this.render(
        [ready(content!)],
        text === undefined ? UNSERVED : prefix ? { ...position, parent: prefix, mount: prefix } : position,
      )
    }
  }

  /** A fragment, a loop, or a component that gives routes. */
  #addElement(element: Element, position: Position, depth: number): void {
    const { tag, props } = element
    const each = props.properties.get('each')
    const inner = get(props, 'children')
    if (each) {
      const [make] = itemsOf(inner).items
      for (const item of make ? itemsOf(each.value).items : []) this.add(call(make!.value, [item]), position, depth)
      return
    }
    const before = this.#count
    const hasPath = props.properties.has(this.#pathKeyOf(props))
    if (tag.value.kind !== 'primitive' && tag.value.kind !== 'hole') {
      // A list of loose routes matches the `path` of any element, whatever that renders.
      this.render([ready(element)], hasPath && this.#dialect.hasLooseRoutes ? UNSERVED : position, true)
      if (hasPath && (this.#dialect.hasLooseRoutes || this.#count === before))
        this.#addRoute(props, element.at, position)
    } else if (hasPath) this.#addRoute(props, element.at, position)
    else if (tag.value.kind === 'primitive' || props.properties.has('children')) this.add(inner, position, depth)
    else if (this.#dialect.fileRoutes && comesFrom(tag.value, this.#dialect.fileRoutes))
      this.addUnknown(tag.value, position)
    else this.render([ready(element)], position)
  }

  #pathKeyOf({ properties }: Dictionary): string {
    const { redirected } = this.#dialect.keys
    return redirected && properties.has(redirected) && properties.has('to') ? redirected : 'path'
  }

  #addRoute(fields: Dictionary, at: Place, position: Position): void {
    const { keys, hasAbsoluteChildren } = this.#dialect
    const record = new RouteRecord(fields, this.#dialect, this.base)
    const aliases = keys.alias ? record.pathsOf(keys.alias).filter(({ text }) => text !== undefined) : []
    this.reached.add(at.node)
    this.#count++
    // Menus that are made from routes have links to other sites among them.
    const paths = record
      .pathsOf(this.#pathKeyOf(fields))
      .filter(({ text }) => !/^https?:\/\//.test(text ?? ''))
      .map((own) =>
        own.start === 'parent' && position.ancestors.length === 0 ? { ...own, segments: [], isKnown: false } : own,
      )
    const isFixed = ({ isKnown, segments }: OwnPath): boolean => !isKnown || segments.flat().some(({ sigil }) => !sigil)
    if (position.parent?.length === 0 && paths.some(isFixed)) this.topPaths.push(paths.map(({ value }) => value))
    for (const own of [...paths, ...aliases].filter(({ isKnown }) => !isKnown))
      this.addUnknown(own.value, below(position, own, [], hasAbsoluteChildren), own.reason)
    for (const own of paths) {
      this.hasBaseInPaths ||= own.start === 'base'
      for (const node of piecesOf(own.value)) this.reached.add(node)
      const full = below(position, own, aliases, hasAbsoluteChildren)
      if (!isRepeat(full)) this.#addPath(record, at, own, own.isKnown ? full : { ...full, parent: undefined })
      else if (own.isKnown) this.addUnknown(fields, position, 'It lies below itself, and so has no end.')
    }
  }

  #addPath(record: RouteRecord, at: Place, { text, value: path }: OwnPath, full: Position): void {
    const dialect = this.#dialect
    const { fields } = record
    const inside = dialect.keepsCatchAll ? full : withoutSplat(full)
    const hasSplat = inside.parent !== full.parent
    const [start, firstChild, firstUnknown] = [this.#count, this.routes.length, this.unknown.length]
    for (const id of record.stringsOf(dialect.keys.id)) this.positions.set(id, inside)
    if (dialect.keys.children) this.add(get(fields, dialect.keys.children), inside)
    const hasChildren = this.#count > start
    // Routes in a component can only match where the route that renders it leaves some of the URL.
    const nests = dialect.nests?.(record) ?? true
    const mount = !nests ? full.mount : hasSplat || hasChildren ? inside.parent : undefined
    const content = dialect.keys.page.flatMap((key) => fields.properties.get(key) ?? [])
    const [beforeContent, firstInner] = [this.#count, this.routes.length]
    const areChildrenKnown = this.unknown.length === firstUnknown
    this.render(content, dialect.matchesPrefix ? inside : { ...inside, parent: mount, mount }, hasSplat)
    // With no splat of its own, its component is rendered only at the URLs of its children.
    if (hasChildren && !hasSplat && areChildrenKnown && !dialect.matchesPrefix) {
      const urls = [inside.parent ?? [], ...this.routes.slice(firstChild, firstInner).map(({ segments }) => segments)]
      this.routes.push(
        ...this.routes.splice(firstInner).filter(({ segments }) => urls.some((url) => covers(url, segments))),
      )
    }
    const isMount = hasSplat && this.#count > beforeContent
    if (!full.parent) return
    if (dialect.matchesPrefix?.(record) && full.parent.length > 0 && text && !hasSplat && this.#count === start)
      this.unclosed.push(full.parent)
    if (hasSplat && nests && !(dialect.nests && isMount)) this.open.push(inside.parent!)
    const shape = { hasPath: text !== undefined, hasChildren, has: record.has.bind(record), is: record.is.bind(record) }
    if (!dialect.isPage(shape) || (isMount && !nests)) return
    const { parent, aliases } = isMount ? inside : full
    // A route with an empty path ends as its parent does.
    const endsInSlash = full.ancestors.findLast((each) => each.text)?.text?.endsWith('/') ?? false
    this.routes.push({
      segments: parent!,
      aliases,
      at: declarationOf(at, path),
      record,
      isParent: hasChildren || isMount,
      endsInSlash,
    })
  }
}
