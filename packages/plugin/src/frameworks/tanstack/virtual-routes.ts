import path from 'node:path'
import type { AppReader } from '../../source/app-reader.ts'
import {
  call,
  describePlace,
  externalCallOf,
  get,
  itemsOf,
  optionsOf,
  stringOf,
  type Option,
  type Value,
} from '../../source/evaluate/index.ts'
import { UserError } from '../../support/errors.ts'
import type { Segment } from '../../support/grammar.ts'
import { LIMITS } from '../../support/limits.ts'
import type { ConfiguredFolder, ListedRoute, Served } from '../framework.ts'
import { catchAll } from '../segments.ts'
import { createConvention, isVisible, readFolder, readWrittenPath, type Naming } from './convention.ts'

export const VIRTUAL_PACKAGE = '@tanstack/virtual-file-routes'

/** The keys that each helper gives its arguments, when it has them all. A list is always `children`. */
const HELPERS: Partial<Record<string, (count: number) => string[]>> = {
  rootRoute: () => ['file'],
  index: () => ['file'],
  layout: () => [],
  route: () => ['path', 'file'],
  physical: (count) => (count > 1 ? ['pathPrefix', 'directory'] : ['directory']),
}

/** A node's type and its other keys, whether a helper makes it or it is written as data. */
function nodeOf(value: Option): { type: string | undefined; at: (key: string) => Value | undefined } {
  const called = externalCallOf(value)
  if (called?.from !== VIRTUAL_PACKAGE) {
    const at = (key: string): Value | undefined => [get(value, key)].find(({ kind }) => kind !== 'primitive')
    return { type: stringOf(get(value, 'type')), at }
  }
  const args = called.args.map((each) => each.value)
  const last = args.length > 1 && called.name !== 'physical' ? args.at(-1) : undefined
  const children = last && last.kind !== 'text' && last.kind !== 'primitive' ? args.pop() : undefined
  const keys = HELPERS[called.name]?.(args.length) ?? []
  return { type: called.name, at: (key) => (key === 'children' ? children : args[keys.indexOf(key)]) }
}

/** Gathers the routes of virtual trees, and the folders that they mount. */
export class VirtualRoutes {
  readonly folders: ConfiguredFolder[] = []
  readonly routes: ListedRoute[] = []
  readonly served: Served[] = []
  /** The files that list them. */
  readonly sources: string[] = []
  readonly #app: AppReader
  readonly #naming: Naming
  #depth = 0

  constructor(app: AppReader, naming: Naming) {
    this.#app = app
    this.#naming = naming
  }

  /** @throws A `UserError` if the tree's file is missing or does not parse. */
  addRoot({ value, file }: { value: Value; file: string }, dir: string): void {
    const named = stringOf(value)
    if (named === undefined) this.sources.push(file)
    this.#add(named === undefined ? value : this.#exportOf(path.join(this.#app.root, named)), dir, [])
  }

  /** A folder of route files. Where one of its folders has a `__virtual` file, that lists the routes there. */
  addFolder(dir: string, prefix: readonly Segment[]): void {
    const listing = (this.#app.findFolder(dir) ? this.#app.listFiles(dir) : [])
      .filter((file) => /(?:^|\/)[^/]*__virtual\.[cm]?[jt]s$/.test(file) && isVisible(file, this.#naming))
      .map((file) => ({ file, folder: file.replace(/[^/]*$/, '') }))
    const folders = listing.map(({ folder }) => folder)
    this.folders.push({ dir, prefix, convention: createConvention(this.#naming, prefix.length > 0, folders) })
    for (const { file, folder } of listing) {
      if (folders.some((other) => other !== folder && folder.startsWith(other))) continue
      const above = [...prefix, ...readFolder(folder, this.#naming)]
      this.#addAll(this.#exportOf(path.join(dir, file)), path.join(dir, folder), above)
    }
  }

  #exportOf(file: string): Value {
    const { module } = this.#app.configAt(file)
    const fault = this.#app.findFile(file) ? module.fault : `${module.name} is missing`
    if (fault) throw new UserError(`${fault}. It lists TanStack's virtual routes.`)
    this.sources.push(file)
    const value = module.exportOf(module.findExport('routes') ? 'routes' : 'default')
    return value.kind === 'function' ? call(value, []) : value
  }

  #addAll(nodes: Value, dir: string, above: readonly Segment[]): void {
    if (++this.#depth > LIMITS.callDepth) this.#addUnknown(nodes, above)
    else for (const { value } of itemsOf(nodes).items) this.#add(value, dir, above)
    this.#depth--
  }

  #add(node: Value, dir: string, above: readonly Segment[]): void {
    for (const option of optionsOf(node).filter(({ kind }) => kind !== 'primitive')) {
      const { type, at } = nodeOf(option)
      const values = [at('path') ?? at('pathPrefix'), at('directory') ?? at('file')]
      const [written = '', name] = values.map((value) => value && stringOf(value))
      if (
        !/^(?:root|rootRoute|layout|index|route|physical)$/.test(type ?? '') ||
        values.some((value) => value && stringOf(value) === undefined)
      ) {
        this.#addUnknown(option, above)
        continue
      }
      const segments = [...above, ...readWrittenPath(written)]
      const file = name === undefined ? undefined : path.resolve(dir, name)
      if (file && type === 'physical') this.addFolder(file, segments)
      else if (file && (type === 'index' || type === 'route'))
        this.routes.push({ file, read: () => ({ segments, rank: type === 'index' ? 0 : 2 }) })
      const children = at('children')
      if (children) this.#addAll(children, dir, segments)
    }
  }

  #addUnknown({ at }: Value, above: readonly Segment[]): void {
    this.served.push({ kind: 'unknown', segments: [...above, [catchAll('unknown', true)]] })
    this.#app.remark(
      `${describePlace(at)}: Could not read a virtual route, which only running the code would give. Write it with literals, or declare it in \`routes\`.`,
    )
  }
}
