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
function tsconfigAliases(file: string, seen: Set<string>): Alias[] {
  const config = seen.has(file) ? undefined : readLenientJson<Tsconfig>(file)
  if (!config) return []
  seen.add(file)
  const folder = path.dirname(file)
  const { baseUrl, paths = {} } = config.compilerOptions ?? {}
  const others = stringsIn([config.extends, config.references]).flatMap((name) => {
    const stem = path.resolve(folder, name)
    return [stem, `${stem}.json`, path.join(stem, 'tsconfig.json')].find(isFile) ?? []
  })
  return [
    ...aliasesFrom(typeof baseUrl === 'string' ? { '*': '*', ...paths } : paths, path.resolve(folder, baseUrl ?? '.')),
    ...others.flatMap((other) => tsconfigAliases(other, seen)),
  ]
}

/** The aliases of the tsconfig and the package.json that govern a folder. */
export function readAliases(folder: string): Alias[] {
  const configs = ['tsconfig.json', 'jsconfig.json'].flatMap((name) => findUp(folder, name) ?? [])
  const manifest = findUp(folder, 'package.json')
  const imports = manifest && readLenientJson<{ imports?: Record<string, unknown> }>(manifest)?.imports
  return [
    ...configs.flatMap((file) => tsconfigAliases(file, new Set())),
    ...(imports ? aliasesFrom(imports, path.dirname(manifest)) : []),
  ]
}
