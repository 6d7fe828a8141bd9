import fs from 'node:fs'
import path from 'node:path'
import { isDeepStrictEqual } from 'node:util'
import { pathInside } from '../support/file-paths.ts'
import { findUp, isFile } from '../support/file-system.ts'
import { aliasesFrom, readAliases, type Alias } from './import-aliases.ts'
import { readLenientJson } from './read-json.ts'

const FEW_CHANGES = 20
const ENDINGS = ['.ts', '.tsx', '.js', '.jsx', '.mts', '.mjs', '.d.ts', '.vue', '.json']

function findFile(stem: string): string | undefined {
  // TypeScript has its users write `.js` for a `.ts` file.
  const typed = /\.[cm]?jsx?$/.test(stem) ? ['.$1ts', '.tsx'].map((to) => stem.replace(/\.([cm]?)jsx?$/, to)) : []
  const index = path.join(stem, 'index')
  return [stem, ...typed, ...ENDINGS.map((each) => stem + each), ...ENDINGS.map((each) => index + each)].find(isFile)
}

function throughAliases(specifier: string, aliases: readonly Alias[]): string | undefined {
  const fits = ({ prefix, suffix }: Alias): boolean =>
    suffix === undefined ? specifier === prefix : specifier.startsWith(prefix) && specifier.endsWith(suffix)
  for (const { prefix, suffix = '', targets } of aliases
    .filter(fits)
    .sort((a, b) => b.prefix.length - a.prefix.length)) {
    for (const target of targets) {
      const file = findFile(target.replace('*', () => specifier.slice(prefix.length, specifier.length - suffix.length)))
      if (file) return file
    }
  }
  return undefined
}

/** A package of the same workspace is the app's own code, unless it is used as built. */
function inWorkspace(specifier: string, folder: string): string | undefined {
  const [, name, subpath] = /^((?:@[\w.-]+\/)?[\w.-]+)(\/.*|)$/.exec(specifier) ?? []
  const link = name && findUp(folder, `node_modules/${name}/package.json`)
  const manifest = link && fs.realpathSync(link)
  if (!manifest || manifest.includes('node_modules')) return undefined
  const home = path.dirname(manifest)
  const { main = '.', exports = { '.': main, './*': '*' } } =
    readLenientJson<{ main?: string; exports?: string | Record<string, unknown> }>(manifest) ?? {}
  const hasSubpaths = typeof exports !== 'string' && Object.keys(exports).some((key) => key.startsWith('.'))
  const file = throughAliases(`.${subpath}`, aliasesFrom(hasSubpaths ? exports : { '.': exports }, home))
  return file && !/^(?:dist|build)\//.test(pathInside(home, file) ?? '') ? file : undefined
}

/** Finds the file of the app that an import names. A package is none. */
export class ImportResolver {
  readonly #root: string
  readonly #aliasesByPackage = new Map<string, Alias[]>()
  readonly #found = new Map<string, string | undefined>()
  #added: Alias[] = []

  constructor(root: string) {
    this.#root = root
  }

  /** Adds the aliases of a bundler or a framework: `{ $lib: 'src/lib' }`, absolute or relative to the root. */
  addAliases(aliases: Readonly<Record<string, string>>): void {
    const patterns = Object.entries(aliases).flatMap(([written, target]) => {
      const [name, folder] = [written, target].map((each) => each.replace(/\/\*?$/, ''))
      return [[name, folder] as const, [`${name}/*`, `${folder}/*`] as const]
    })
    const added = aliasesFrom(Object.fromEntries(patterns) as Record<string, string>, this.#root)
    const isKnown = (alias: Alias): boolean => this.#added.some((old) => isDeepStrictEqual(old, alias))
    if (added.every(isKnown)) return
    this.#added = [...added, ...this.#added.filter((old) => !added.some(({ prefix }) => prefix === old.prefix))]
    this.forget()
  }

  /** The aliases that a file can use. */
  aliasesFor(importer: string): Alias[] {
    const manifest = findUp(path.dirname(importer), 'package.json')
    const home =
      manifest && pathInside(path.dirname(manifest), this.#root) === undefined ? path.dirname(manifest) : this.#root
    if (!this.#aliasesByPackage.has(home)) this.#aliasesByPackage.set(home, [...this.#added, ...readAliases(home)])
    return this.#aliasesByPackage.get(home)!
  }

  /** @param importer Absolute. */
  resolve(specifier: string, importer: string): string | undefined {
    const folder = path.dirname(importer)
    const key = `${folder}\0${specifier}`
    if (!this.#found.has(key)) {
      const file = /^\.\.?(?:\/|$)/.test(specifier)
        ? findFile(path.resolve(folder, specifier))
        : (throughAliases(specifier, this.aliasesFor(importer)) ?? inWorkspace(specifier, folder))
      this.#found.set(key, file?.includes(`${path.sep}node_modules${path.sep}`) ? undefined : file)
    }
    return this.#found.get(key)
  }

  /** Looks at the disk anew for what a change at these absolute paths may move, or for everything. */
  forget(changed?: readonly string[]): void {
    if (!changed || changed.length > FEW_CHANGES || changed.some((file) => file.endsWith('.json'))) {
      this.#found.clear()
      return this.#aliasesByPackage.clear()
    }
    // A file can only take an import from a file or a folder of the same name.
    const names = changed.map((file) => path.basename(file.replace(/[\\/]index\.[^\\/]+$/, '')).split('.')[0]!)
    const parts = names.flatMap((name) => [`${path.sep}${name}.`, path.sep + name + path.sep])
    for (const [key, file] of this.#found)
      if (file === undefined || parts.some((part) => file.includes(part))) this.#found.delete(key)
  }
}
