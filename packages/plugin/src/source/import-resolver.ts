import fs from 'node:fs'
import path from 'node:path'
import { isDeepStrictEqual } from 'node:util'
import { pathInside } from '../support/file-paths.ts'
import { findUp, isFile, isFolder } from '../support/file-system.ts'
import { aliasesFrom, BARE_IMPORT, readAliases, type Alias } from './import-aliases.ts'
import { findWorkspace, readPackageJson, type Workspace } from './workspace.ts'

const FEW_CHANGES = 20
const ENDINGS = ['.ts', '.tsx', '.js', '.jsx', '.mts', '.mjs', '.d.ts', '.vue', '.json']

function findFile(stem: string): string | undefined {
  // TypeScript has its users write `.js` for a `.ts` file.
  const typed = /\.[cm]?jsx?$/.test(stem) ? ['.$1ts', '.tsx'].map((to) => stem.replace(/\.([cm]?)jsx?$/, to)) : []
  const index = path.join(stem, 'index')
  const own = [stem, ...typed, ...ENDINGS.map((each) => stem + each)].find(isFile)
  return own ?? (isFolder(stem) ? ENDINGS.map((each) => index + each).find(isFile) : undefined)
}

function firstFile(stems: readonly string[]): string | undefined {
  for (const stem of stems) {
    const file = findFile(stem)
    if (file) return file
  }
  return undefined
}

/** Where the aliases send an import, the most specific first. */
function targetsOf(specifier: string, aliases: readonly Alias[]): string[] {
  const fits = ({ prefix, suffix }: Alias): boolean =>
    suffix === undefined ? specifier === prefix : specifier.startsWith(prefix) && specifier.endsWith(suffix)
  return aliases
    .filter(fits)
    .sort((a, b) => b.prefix.length - a.prefix.length)
    .flatMap(({ prefix, suffix = '', targets }) =>
      targets.map((target) =>
        target.replace('*', () => specifier.slice(prefix.length, specifier.length - suffix.length)),
      ),
    )
}

/** The folders that a build writes, at the start of a path, and the ending of what it writes there. */
const BUILD_FOLDERS = /^(?:(?:dist|build|out|lib|esm?|cjs|types|src)\/)+/
const BUILT_ENDING = /(?:\.d)?\.[cm]?[jt]sx?$/
const isBuilt = (relative: string): boolean => /^(?:dist|build|out)\//.test(relative)

/**
 * The source file behind an import of a package: `dist/menu.js` stands for `src/menu.ts`, whether it is built or not.
 * @param subpath Empty, or with its first slash.
 */
function sourceIn(folder: string, subpath: string): string | undefined {
  const { source, module, main, exports } = readPackageJson(folder) ?? {}
  const hasSubpaths = Object.keys(exports ?? {}).some((key) => key.startsWith('.'))
  const entries = hasSubpaths ? (exports as object) : { '.': [source, exports, module, main, 'index'], './*': '*' }
  const targets = targetsOf(`.${subpath}`, aliasesFrom({ ...entries }, folder))
    .flatMap((target) => pathInside(folder, target) ?? [])
    .sort((a, b) => Number(a.includes('.d.')) - Number(b.includes('.d.')))
  const stems = targets.flatMap((target) => {
    const stem = target.replace(BUILD_FOLDERS, '').replace(BUILT_ENDING, '')
    return isBuilt(target) ? [`src/${stem}`, `src/lib/${stem}`] : [target, `src/${stem}`]
  })
  return firstFile([...stems, `src${subpath}`].map((stem) => path.join(folder, stem)))
}

/** Our own packages are known by their names, even in a workspace that has their source. */
const OUR_PACKAGES = ['typed-paths', 'vite-plugin-typed-paths']

/** Finds the file that an import names, in the app or in a package of its workspace. Any other package has none. */
export class ImportResolver {
  readonly #root: string
  readonly #aliasesByPackage = new Map<string, Alias[]>()
  readonly #found = new Map<string, string | undefined>()
  /** By folder, the nearest package.json. */
  readonly #manifests = new Map<string, string | null>()
  readonly #libraries = new Set(OUR_PACKAGES)
  #added: Alias[] = []
  #workspace: [Workspace | undefined] | undefined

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

  /** Packages that are known by name, and so are not followed, even where an alias or the workspace has their source. */
  addLibraries(names: readonly string[]): void {
    if (names.every((name) => this.#libraries.has(name))) return
    for (const name of names) this.#libraries.add(name)
    this.forget()
  }

  /** The workspace that the app is in. */
  get workspace(): Workspace | undefined {
    return (this.#workspace ??= [findWorkspace(this.#root)])[0]
  }

  /** The aliases that a file can use. */
  aliasesFor(importer: string): Alias[] {
    const manifest = this.#manifestFor(path.dirname(importer))
    const home =
      manifest && pathInside(path.dirname(manifest), this.#root) === undefined ? path.dirname(manifest) : this.#root
    if (!this.#aliasesByPackage.has(home))
      this.#aliasesByPackage.set(home, [
        ...this.#added,
        ...readAliases(home, (name, from) => this.#folderOf(name, from)),
      ])
    return this.#aliasesByPackage.get(home)!
  }

  /** @param importer Absolute. */
  resolve(specifier: string, importer: string): string | undefined {
    const folder = path.dirname(importer)
    const isRelative = /^\.\.?(?:\/|$)/.test(specifier)
    // A bare import means the same in all of a package's folders.
    const key = isRelative ? path.resolve(folder, specifier) : `${this.#manifestFor(folder)}\0${specifier}`
    if (!this.#found.has(key)) {
      const file = isRelative ? findFile(key) : this.#resolveBare(specifier, importer)
      this.#found.set(key, file?.includes(`${path.sep}node_modules${path.sep}`) ? undefined : file)
    }
    return this.#found.get(key)
  }

  /** Looks at the disk anew for what a change at these absolute paths may move, or for everything. */
  forget(changed?: readonly string[]): void {
    if (!changed || changed.length > FEW_CHANGES || changed.some((file) => /\.(?:json|yaml)$/.test(file))) {
      this.#workspace = undefined
      this.#found.clear()
      this.#manifests.clear()
      return this.#aliasesByPackage.clear()
    }
    // A file can only take an import from a file or a folder of the same name.
    const names = changed.map((file) => path.basename(file.replace(/[\\/]index\.[^\\/]+$/, '')).split('.')[0]!)
    const parts = names.flatMap((name) => [`${path.sep}${name}.`, path.sep + name + path.sep])
    for (const [key, file] of this.#found)
      if (file === undefined || parts.some((part) => file.includes(part))) this.#found.delete(key)
  }

  #manifestFor(folder: string): string | null {
    if (!this.#manifests.has(folder)) {
      const [own, above] = [path.join(folder, 'package.json'), path.dirname(folder)]
      this.#manifests.set(folder, fs.existsSync(own) ? own : above === folder ? null : this.#manifestFor(above))
    }
    return this.#manifests.get(folder)!
  }

  #resolveBare(specifier: string, importer: string): string | undefined {
    const [, name, subpath = ''] = BARE_IMPORT.exec(specifier) ?? []
    if (name && this.#libraries.has(name)) return undefined
    const aliased = firstFile(targetsOf(specifier, this.aliasesFor(importer)))
    const folder =
      name && !aliased
        ? this.#folderOf(name, path.dirname(this.#manifestFor(path.dirname(importer)) ?? importer))
        : undefined
    return folder && !folder.includes('node_modules') ? sourceIn(folder, subpath) : aliased
  }

  /** What is installed comes first, since an app may take a published version of a package that its workspace has too. */
  #folderOf(name: string, from: string): string | undefined {
    const installed = findUp(from, `node_modules/${name}/package.json`)
    if (installed) return path.dirname(fs.realpathSync(installed))
    return this.workspace?.packages.find(({ manifest }) => manifest.name === name)?.folder
  }
}
