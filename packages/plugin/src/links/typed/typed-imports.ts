import path from 'node:path'
import type { Settings } from '../../options/settings.ts'
import { Evaluator, type Module } from '../../source/evaluate/index.ts'
import { CODE_FILE } from '../../source/scripts.ts'
import type { SourceFiles } from '../../source/source-files.ts'
import { relativePath, toSpecifier } from '../../support/file-paths.ts'
import { LIMITS } from '../../support/limits.ts'
import { meaningOf, PATHS, type Meaning } from './meaning.ts'

const OUR_MODULE = /^virtual:paths(?:\/\w+)?$/
const ROUTE_NAMED_PARSE = /\bconst parse =|\bas parse }/
/** Stands for the real module, which has `parse` beside the paths. */
const REAL = 'real module'
const OUR_EXPORTS = new Map([
  ['Link', /\/(?:react|vue)$/],
  ['makeLinkComponent', /\/(?:react|vue)$/],
])

/** An import whose exports are used. A lazy page's bare `() => import('./Page')` does not match. */
const IMPORT = /\b(?:from\s*|await\s+import\(\s*|import\(\s*(?=[^)\n]*\)\s*\.then))['"`]([^'"`\n]+)['"`]/g
/** An export that may be another name for something, as opposed to a function or a literal. */
const ALIAS_EXPORT =
  /\bexport\s*(?:[*{]|(?:default|(?:const|let|var)\b[^=]*=)\s*(?!(?:async|function|class)\b)[\p{L}$_])/u

const hasExport = (from: string, name: string): boolean =>
  OUR_EXPORTS.get(name)?.test(from) ?? from === `${PATHS}/${name}`

/** Asks a bundler which file, or which of our modules, an import means. */
export type Resolve = (specifier: string, importer: string) => Promise<string | undefined>

/** An import, and where it leads as far as is known. */
interface Target {
  specifier: string
  importer: string
  /** An absolute path, or the name of one of our modules. */
  found: string | undefined
}

/** Follows imports through the app's modules to ours. It parses only those that import ours, directly or not. */
export class TypedImports {
  readonly #files: SourceFiles
  readonly #settings: Pick<Settings, 'moduleFile' | 'dependencies'>
  /** By folder and specifier: what the bundler has said, and what was worked out without it. */
  readonly #confirmed = new Map<string, string | undefined>()
  readonly #guesses = new Map<string, Target>()
  readonly #passesOn = new Map<string, boolean>()
  /** Installed packages, which are not looked for again from each folder. */
  readonly #packages = new Set<string>()
  #evaluator: Evaluator
  #depth = 0

  constructor(files: SourceFiles, settings: Pick<Settings, 'moduleFile' | 'dependencies'>) {
    this.#files = files
    this.#settings = settings
    this.#evaluator = new Evaluator(files)
  }

  get evaluator(): Evaluator {
    return this.#evaluator
  }

  /** Whether some code imports anything of ours, as far as its text tells. */
  areIn(file: string, code: string): boolean {
    if (file === this.#settings.moduleFile) return false
    return code.includes(PATHS) || [...code.matchAll(IMPORT)].some(([, from]) => this.#leadsToOurs(file, from!))
  }

  /** What an import stands for. `*` is the whole namespace. */
  imported(file: string, from: string, name: string): Meaning | undefined {
    const target = this.#resolve(file, from)
    if (typeof target === 'string') return this.ours(target, name)
    return target && this.#isPassingOn(target) ? this.exported(target, name) : undefined
  }

  /** An export of one of our modules. */
  ours(from: string, name: string): Meaning {
    if (from !== REAL || name === '*') return { from, name }
    const isParse =
      name === 'parse$' ||
      (name === 'parse' && !ROUTE_NAMED_PARSE.test(this.#evaluator.module(this.#settings.moduleFile!).source.text))
    return isParse ? { from: `${PATHS}/parse`, name: 'parse' } : { from: PATHS, name }
  }

  exported(module: Module, name: string): Meaning | undefined {
    if (name === '*') return { module }
    return this.follow(() => {
      const found = module.exports.named.get(name)
      if (!found) return name === 'default' ? undefined : this.#throughStars(module, name)
      if ('from' in found) return this.imported(module.file, found.from, found.name)
      const node = 'node' in found ? found.node : { type: 'Identifier', name: found.local, start: 0, end: 0 }
      return meaningOf(node, module.scope, this)
    })
  }

  /** Takes one more step along a chain of names, unless it is so long that it must be a circle. */
  follow(step: () => Meaning | undefined): Meaning | undefined {
    if (this.#depth >= LIMITS.callDepth) return undefined
    this.#depth++
    try {
      return step()
    } finally {
      this.#depth--
    }
  }

  /**
   * Has the bundler confirm each import that seems to lead to a route, and place each that led nowhere. Export
   * conditions, extensions and other plugins all have a say. Asking about every import would slow a build down.
   * @returns Whether it has corrected any, so that what was read must be read again.
   */
  async confirm(resolve: Resolve): Promise<boolean> {
    const matters = ({ found }: Target): boolean =>
      found === undefined || found === this.#settings.moduleFile || this.#passesOn.get(found) === true
    // They stay among the guesses while they are asked about, since other modules are read meanwhile.
    const asked = [...this.#guesses]
    const answers = await Promise.all(
      asked.map(async ([, target]) => (matters(target) ? resolve(target.specifier, target.importer) : target.found)),
    )
    let hasCorrected = false
    for (const [index, [key, target]] of asked.entries()) {
      if (matters(target)) this.#confirmed.set(key, answers[index])
      this.#guesses.delete(key)
      hasCorrected ||= answers[index] !== target.found
    }
    if (hasCorrected) this.#passesOn.clear()
    return hasCorrected
  }

  /** @returns Whether the change may alter what other files import. */
  forget(file: string): boolean {
    for (const [key, found] of this.#confirmed) if (found === undefined || found === file) this.#confirmed.delete(key)
    const did = this.#passesOn.get(file)
    this.#passesOn.delete(file)
    this.#files.forget([file])
    this.#evaluator = new Evaluator(this.#files)
    if (did === undefined || !(did || this.#isPassingOn(this.#evaluator.module(file)))) return false
    this.#passesOn.clear()
    return true
  }

  /** One of our modules by its name, or one of the app's. */
  #resolve(importer: string, specifier: string): string | Module | undefined {
    if (OUR_MODULE.test(specifier)) return specifier
    if (this.#packages.has(specifier)) return undefined
    const key = `${path.dirname(importer)}\0${specifier}`
    const found = this.#confirmed.has(key) ? this.#confirmed.get(key) : this.#guess(key, importer, specifier)
    if (found === undefined || OUR_MODULE.test(found)) return found
    return found === this.#settings.moduleFile ? REAL : this.#evaluator.module(found)
  }

  #guess(key: string, importer: string, specifier: string): string | undefined {
    const { imports, root } = this.#files
    const at = (target: string): string | undefined =>
      imports.resolve(toSpecifier(relativePath(path.dirname(importer), target)), importer)
    const found = path.isAbsolute(specifier)
      ? (at(path.join(root, specifier)) ?? at(specifier))
      : imports.resolve(specifier, importer)
    const isPackage = !found && this.#settings.dependencies.has(/^(?:@[^/]+\/)?[^/]*/.exec(specifier)![0])
    if (isPackage) this.#packages.add(specifier)
    else this.#guesses.set(key, { specifier, importer, found })
    return found
  }

  #leadsToOurs(file: string, from: string): boolean {
    const target = this.#resolve(file, from)
    return typeof target === 'object' ? this.#isPassingOn(target) : target !== undefined
  }

  #isPassingOn(module: Module): boolean {
    const { file } = module
    if (!this.#passesOn.has(file)) {
      // In a circle of imports, a wrong yes only costs a parse.
      this.#passesOn.set(file, true)
      const passes =
        ALIAS_EXPORT.test(module.source.text) &&
        this.areIn(file, module.source.text) &&
        (module.exports.stars.some((from) => this.#leadsToOurs(file, from)) ||
          [...module.exports.named.keys()].some((name) => this.exported(module, name)))
      this.#passesOn.set(file, passes)
    }
    return this.#passesOn.get(file)!
  }

  #throughStars(module: Module, name: string): Meaning | undefined {
    const sources = new Set<string | Module | undefined>([module])
    for (const source of sources) {
      if (typeof source === 'string' && hasExport(source, name)) return { from: source, name }
      if (typeof source !== 'object') continue
      if (source.exports.named.has(name)) return this.exported(source, name)
      if (source.fault || !CODE_FILE.test(source.file) || /\bexports\b[.\s=]/.test(source.source.text))
        sources.add(undefined)
      for (const from of source.exports.stars) sources.add(this.#resolve(source.file, from))
    }
    // After `export * from 'virtual:paths'`, any name may be a route. It is one only if no unread module may export it.
    const from = [REAL, PATHS].find((each) => sources.has(each))
    return from && !sources.has(undefined) ? this.ours(from, name) : undefined
  }
}
