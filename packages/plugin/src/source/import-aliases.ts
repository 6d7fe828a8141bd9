import path from 'node:path'
import { findUp, isFile } from '../support/file-system.ts'
import { readLenientJson } from './read-json.ts'

/** Imports that start with `prefix` and end with `suffix` lead to one of `targets`, where `*` is the text between. */
export interface Alias {
  prefix: string
  /** `undefined` if the import must be `prefix` exactly. */
  suffix: string | undefined
  /** Absolute. */
  targets: readonly string[]
}

interface Tsconfig {
  extends?: string | string[]
  references?: { path: string }[]
  compilerOptions?: { baseUrl?: string; paths?: Record<string, unknown> }
}

/** The real folder of a package, as seen from another folder. */
type FindPackage = (name: string, from: string) => string | undefined

interface ConfigSearch {
  seen: Set<string>
  folderOf: FindPackage
}

/** The name of a package, and what follows it. */
export const BARE_IMPORT: RegExp = /^((?:@[\w.-]+\/)?\w[\w.-]*)(\/.*|)$/

/** The strings in a target, which in package.json may stand under conditions. */
const stringsIn = (target: unknown): string[] =>
  typeof target === 'string' ? [target] : Object.values(target ?? {}).flatMap(stringsIn)

/** @param patterns As in tsconfig's `paths`. */
export function aliasesFrom(patterns: Readonly<Record<string, unknown>>, folder: string): Alias[] {
  return Object.entries(patterns).map(([pattern, targets]) => {
    const [prefix = '', suffix] = pattern.split('*')
    return { prefix, suffix, targets: stringsIn(targets).map((target) => path.resolve(folder, target)) }
  })
}

/** get-tsconfig would refuse a config that extends a missing one, as in a fresh clone, where the rest still counts. */
function tsconfigAliases(file: string, search: ConfigSearch, configDir = path.dirname(file)): Alias[] {
  const { seen, folderOf } = search
  const config = seen.has(file) ? undefined : readLenientJson<Tsconfig>(file)
  if (!config) return []
  seen.add(file)
  const folder = path.dirname(file)
  const find = (name: string): string[] => {
    const [, pack, subpath = ''] = BARE_IMPORT.exec(name) ?? []
    const stems = [path.resolve(folder, name), ...(pack ? [path.join(folderOf(pack, folder) ?? folder, subpath)] : [])]
    return stems
      .flatMap((stem) => [stem, `${stem}.json`, path.join(stem, 'tsconfig.json')])
      .filter(isFile)
      .slice(0, 1)
  }
  // `${configDir}` is the folder of the config that extends this one.
  const { baseUrl, paths = {} } = config.compilerOptions ?? {}
  const expand = (text: string): string => text.replace('${configDir}', () => configDir)
  const patterns = Object.entries(typeof baseUrl === 'string' ? { '*': '*', ...paths } : paths).map(
    ([pattern, targets]) => [pattern, stringsIn(targets).map(expand)] as const,
  )
  return [
    ...aliasesFrom(Object.fromEntries(patterns), path.resolve(folder, expand(stringsIn(baseUrl)[0] ?? '.'))),
    ...stringsIn(config.extends)
      .toReversed()
      .flatMap(find)
      .flatMap((other) => tsconfigAliases(other, search, configDir)),
    ...stringsIn(config.references)
      .flatMap(find)
      .flatMap((other) => tsconfigAliases(other, search)),
  ]
}

/** The aliases of the tsconfig and the package.json that govern a folder. */
export function readAliases(folder: string, folderOf: FindPackage): Alias[] {
  const configs = ['tsconfig.json', 'jsconfig.json'].flatMap((name) => findUp(folder, name) ?? [])
  const manifest = findUp(folder, 'package.json')
  const imports = manifest && readLenientJson<{ imports?: Record<string, unknown> }>(manifest)?.imports
  return [
    ...configs.flatMap((file) => tsconfigAliases(file, { seen: new Set(), folderOf })),
    ...(imports ? aliasesFrom(imports, path.dirname(manifest)) : []),
  ]
}
