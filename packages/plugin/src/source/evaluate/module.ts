import { isMissing, reasonOf } from '../../support/errors.ts'
import { relativePath } from '../../support/file-paths.ts'
import { isComponentFile } from '../scripts.ts'
import { SourceFile } from '../source-file.ts'
import type { Evaluator } from './evaluator.ts'
import { readExports, type Export, type Exports } from './module-exports.ts'
import { get } from './read-value.ts'
import { Scope } from './scope.ts'
import { derived, hole, Lazy, type Place, type Value } from './value.ts'

/** One of the app's files, as one evaluator sees it. */
export class Module {
  /** Absolute. */
  readonly file: string
  readonly evaluator: Evaluator
  readonly #isCode: boolean
  readonly #values = new Map<string, Lazy>()
  #source: SourceFile | undefined
  #unreadable: string | undefined
  #scope: Scope | undefined
  #exports: Exports | undefined

  constructor(file: string, evaluator: Evaluator, isCode: boolean, source?: SourceFile) {
    this.#source = source
    this.file = file
    this.evaluator = evaluator
    this.#isCode = isCode
  }

  /** Relative to the root, with forward slashes. */
  get name(): string {
    return relativePath(this.evaluator.files.root, this.file)
  }

  get isRead(): boolean {
    return this.#source !== undefined
  }

  /** Whether any of its code has been looked at, rather than its text alone. */
  get isParsed(): boolean {
    return this.#scope !== undefined || this.#exports !== undefined
  }

  /** Empty if it cannot be read, or is no code. */
  get source(): SourceFile {
    try {
      return (this.#source ??= this.#isCode ? this.evaluator.files.read(this.file) : new SourceFile('empty.js', ''))
    } catch (error) {
      if (!isMissing(error)) this.#unreadable = `${this.name} cannot be read (${reasonOf(error)})`
      return (this.#source = new SourceFile('empty.js', ''))
    }
  }

  /** Why all that comes from it is a hole, if it cannot be read or does not parse. */
  get fault(): string | undefined {
    const { fault, lines } = this.source
    return (
      this.#unreadable ??
      (fault && `${this.name}:${lines.positionOf(fault.offset).line} does not parse (${fault.message})`)
    )
  }

  /** Its outermost scope, whose `node` is the program. */
  get scope(): Scope {
    return (this.#scope ??= new Scope(this, this.source.program))
  }

  get exports(): Exports {
    return (this.#exports ??= readExports(this.source.program))
  }

  /** The module of the app that an import in this one names. */
  resolve(specifier: string): Module | undefined {
    return this.evaluator.resolve(specifier, this.file)
  }

  /** The value of an import in this module. `*` is the whole namespace. */
  importOf(from: string, name: string, at: Place): Value {
    return this.resolve(from)?.exportOf(name, at) ?? derived({ type: 'import', from, name }, at)
  }

  /** The module that has an export of this one, which may come through `export *`. */
  findExport(name: string, seen: Set<Module> = new Set()): { module: Module; found: Export } | undefined {
    const found = this.exports.named.get(name)
    if (found) return { module: this, found }
    if (name === 'default' || seen.has(this)) return undefined
    seen.add(this)
    for (const from of this.exports.stars) {
      const passedOn = this.resolve(from)?.findExport(name, seen)
      if (passedOn) return passedOn
    }
    const [from, ...others] = this.exports.stars.filter((each) => !this.resolve(each))
    return from !== undefined && others.length === 0 ? { module: this, found: { from, name } } : undefined
  }

  /** @param at Where it is asked for. */
  exportOf(name: string, at: Place = { node: this.scope.node, scope: this.scope }): Value {
    if (name === '*') return this.#namespace(at)
    if (!this.#values.has(name)) this.#values.set(name, new Lazy(at, () => this.#evaluateExport(name, at)))
    return this.#values.get(name)!.value
  }

  #evaluateExport(name: string, at: Place): Value {
    if (name === 'default' && isComponentFile(this.file))
      return { kind: 'function', at: { node: this.scope.node, scope: this.scope } }
    const { module, found } = this.findExport(name) ?? {}
    if (!module || !found) {
      // JSON and CommonJS have their exports as members of one value.
      const isOneValue = name !== 'default' && /\.c?js(?:on)?$/.test(this.file) && this.exports.named.has('default')
      return isOneValue ? get(this.exportOf('default', at), name, at) : hole(at)
    }
    if ('from' in found) return module.importOf(found.from, found.name, at)
    return 'node' in found
      ? module.scope.evaluate(found.node)
      : (module.scope.lookup(found.local)?.lazy.value ?? hole(at))
  }

  #exportNames(seen: Set<Module>): string[] {
    if (seen.has(this)) return []
    seen.add(this)
    const passedOn = this.exports.stars.flatMap((from) => {
      const module = this.resolve(from)
      return module ? module.#exportNames(seen) : []
    })
    return [...this.exports.named.keys(), ...passedOn.filter((name) => name !== 'default')]
  }

  #namespace(at: Place): Value {
    const listProperties = (): Map<string, Lazy> =>
      new Map(this.#exportNames(new Set()).map((name) => [name, new Lazy(at, () => this.exportOf(name, at))]))
    return {
      kind: 'dictionary',
      at,
      module: this,
      get properties() {
        return listProperties()
      },
    }
  }
}

/** A place as messages name it: `src/router.ts:12`. */
export function describePlace(at: Place): string {
  return `${at.scope.module.name}:${lineOf(at)}`
}

export function lineOf({ node, scope }: Place): number {
  return scope.module.source.lines.positionOf(node.start).line
}
