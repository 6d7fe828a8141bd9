import path from 'node:path'
import {
  call,
  derived,
  externalCallOf,
  get,
  list,
  optionsOf,
  ready,
  stringOf,
  truthOf,
  valueFrom,
} from '../../source/evaluate/index.ts'
import type { Hole, Lazy, Option, Place, Value } from '../../source/evaluate/index.ts'
import { child, children, isFunction } from '../../source/syntax.ts'
import { LIMITS } from '../../support/limits.ts'
import type { ConfiguredFolder } from '../framework.ts'
import { readFolderCall } from './folders.ts'
import { RANK } from './path.ts'

const HELPERS = /^(?:@react-router\/dev\/routes|@remix-run\/route-config)$/
const ADAPTERS = /^@(?:react-router\/remix-|remix-run\/)routes-option-adapter$/
/** Stands for the functions that Remix passes to its `routes` option. No package has this name. */
const REMIX = 'routes option'

/** Where a route stands: the full path of its parent, and what `prefix()` puts before its own. */
interface Position {
  parent: string
  prefix: string
  depth: number
}

const TOP: Position = { parent: '', prefix: '', depth: 0 }

/** The helpers that give lists are taken to give one item, so that a list in which they are spread stays exact. */
export function helperValue(hole: Hole): Value | undefined {
  const from = externalCallOf(hole)?.from ?? ''
  const givesList = helperOf(hole)?.name === 'prefix' || from.endsWith('/fs-routes') || ADAPTERS.test(from)
  return givesList ? list([ready(hole)], true, hole.at) : undefined
}

/** The helper that a value is the result of, which may be one that `relative()` has given. */
function helperOf(value: Option): { name: string; args: readonly Lazy[]; folder?: Value | undefined } | undefined {
  const called = externalCallOf(value)
  if (called) return HELPERS.test(called.from ?? '') ? called : undefined
  const origin = value.kind === 'hole' ? value.origin : undefined
  const member = origin?.type === 'call' ? origin.of.origin : undefined
  const maker = member?.type === 'member' ? helperOf(member.of) : undefined
  if (maker?.name !== 'relative' || origin?.type !== 'call' || member?.type !== 'member') return undefined
  return { name: member.key ?? '', args: origin.args, folder: maker.args[0]?.value }
}

/** The routes of a `routes.ts`, or of Remix's `routes` option, from its value. */
export class RouteConfig {
  /** Each with its full path in React Router's syntax, and its absolute file. */
  readonly routes: { path: string; file: string; rank: number }[] = []
  /** Those that `flatRoutes()` reads, each with the path that it lies below. */
  readonly folders: { path: string; folder: ConfiguredFolder }[] = []
  /** What the text leaves open, each with the path that it lies below. */
  readonly unknown: { path: string; at: Place }[] = []
  readonly #root: string
  readonly #appDirectory: string

  constructor(root: string, appDirectory: string) {
    this.#root = root
    this.#appDirectory = appDirectory
  }

  add(value: Value, position: Position = TOP): void {
    const isOpen = value.kind === 'choice' || (value.kind === 'list' && !value.isExact)
    if (isOpen || position.depth > LIMITS.folderDepth) this.#addUnknown(value, position)
    for (const option of position.depth > LIMITS.folderDepth ? [] : optionsOf(value)) {
      const inner = { ...position, depth: position.depth + 1 }
      if (option.kind === 'list') for (const item of option.items) this.add(item.value, inner)
      else if (option.kind === 'dictionary') this.#addRoute(option, (key) => get(option, key), inner)
      else if (truthOf(option) !== false) this.#addCall(option, inner)
    }
  }

  /** Reads a function that takes Remix's `defineRoutes`. */
  addRemixOption(option: Value, position: Position = TOP): void {
    const result = call(option, [ready(derived({ type: 'import', from: REMIX, name: 'defineRoutes' }, option.at))])
    // A function that only spreads one result into an object gives that result.
    const isCopy =
      result.kind === 'dictionary' && result.properties.size === 0 && children(result.at.node, 'properties').length < 2
    if (!isCopy) this.add(result, position)
    else if (result.rest) this.add(result.rest, position)
  }

  #addUnknown({ at }: Value, { parent, prefix }: Position): void {
    this.unknown.push({ path: `${parent}/${prefix}`, at })
  }

  #addCall(value: Option, position: Position): void {
    const { from = '', name, args = [], folder } = { ...externalCallOf(value), ...helperOf(value) }
    const [first, second, third, fourth] = args.map((each) => each.value)
    const fields = (own: Record<string, Value | undefined>) => (key: string) =>
      own[key] ?? valueFrom(undefined, value.at)
    const listIn = (...values: (Value | undefined)[]): Value | undefined =>
      values.findLast((each) => each && each.kind !== 'dictionary')
    const prefix = first && stringOf(first)
    const found = readFolderCall(value, this.#root, this.#appDirectory)
    if (found)
      this.folders.push(...found.map((each) => ({ path: `${position.parent}/${position.prefix}`, folder: each })))
    else if (ADAPTERS.test(from) && first) this.addRemixOption(first, position)
    else if (from === REMIX && name === 'defineRoutes' && first) this.#addCalls(first, position)
    else if (from === REMIX) {
      const index = third?.kind === 'dictionary' ? get(third, 'index') : undefined
      this.#addRoute(value, fields({ path: first, file: second, index, calls: listIn(third, fourth) }), position)
    } else if (!helperOf(value)) this.#addUnknown(value, position)
    else if (name === 'prefix' && prefix !== undefined && second)
      this.add(second, { ...position, prefix: `${position.prefix}${prefix}/` })
    else if (name === 'route')
      this.#addRoute(value, fields({ path: first, file: second, children: listIn(third, fourth), folder }), position)
    else if (name === 'layout')
      this.#addRoute(value, fields({ file: first, children: listIn(second, third), folder }), position)
    else if (name === 'index') this.#addRoute(value, fields({ file: first, index: first, folder }), position)
    else this.#addUnknown(value, position)
  }

  /** Reads a function whose statements each call Remix's `route`. */
  #addCalls(callback: Value, position: Position): void {
    const { node, scope: outer } = callback.at
    if (callback.kind !== 'function' || !isFunction(node)) return this.#addUnknown(callback, position)
    const route = ready(derived({ type: 'import', from: REMIX, name: 'route' }, callback.at))
    const body = child(node, 'body')
    const scope = outer.invoke({ callee: node, args: [route], caller: undefined, depth: 1 }).enter(body)
    for (const statement of body.type === 'BlockStatement' ? children(body, 'body') : [body]) {
      const expression = statement.type === 'ExpressionStatement' ? child(statement, 'expression') : statement
      if (statement.type !== 'VariableDeclaration') this.add(scope.evaluate(expression), position)
    }
  }

  #addRoute(value: Value, field: (key: string) => Value, position: Position): void {
    const isSet = (key: string): boolean => field(key).kind !== 'primitive'
    const [own, file, folder] = ['path', 'file', 'folder'].map((key) => stringOf(field(key)))
    const isIndex = truthOf(field('index'))
    if (
      file === undefined ||
      isIndex === undefined ||
      (isSet('path') && own === undefined) ||
      (isSet('folder') && folder === undefined)
    )
      return this.#addUnknown(value, position)
    const hasPath = isIndex || own !== undefined
    const written = `${position.prefix}${own ?? ''}`
    // A child's path may be absolute, and then repeats its parent's.
    const full = written.startsWith('/') ? written : `${position.parent}/${written}`
    const absolute = path.resolve(folder === undefined ? this.#appDirectory : this.#root, folder ?? '', file)
    if (hasPath) this.routes.push({ path: full, file: absolute, rank: isIndex ? RANK.index : RANK.route })
    const inside = hasPath ? { ...position, parent: full, prefix: '' } : position
    if (isSet('calls')) this.#addCalls(field('calls'), inside)
    else this.add(field('children'), inside)
  }
}
