import fs from 'node:fs'
import path from 'node:path'
import { escapeRegExp } from '../support/escape-regexp.ts'
import { findUp } from '../support/file-system.ts'
import { readPackageJson } from './workspace.ts'

/** What the package.json of an installed package says. */
export interface InstalledPackage {
  /** Its real folder, from which its own dependencies are found. */
  folder: string
  version: string
  dependencies: readonly string[]
  /** Whether its version comes before this one, such as `2.0.5`. */
  isOlderThan(version: string): boolean
}

/** The package that code in a folder would import; `undefined` if it is not installed. */
export function findInstalled(from: string, name: string): InstalledPackage | undefined {
  const file = findUp(from, `node_modules/${name}/package.json`)
  if (file === undefined) return undefined
  try {
    const manifest = JSON.parse(fs.readFileSync(file, 'utf8')) as { version: string; dependencies?: object }
    const own = manifest.version.replace(/-.*/, '')
    return {
      folder: fs.realpathSync(path.dirname(file)),
      version: own,
      dependencies: Object.keys(manifest.dependencies ?? {}),
      isOlderThan: (version) => own.localeCompare(version, 'en', { numeric: true }) < 0,
    }
  } catch {
    // An install that is under way has half-written files.
    return undefined
  }
}

/** The range that a `catalog:` or `catalog:name` stands for: in pnpm's workspace file, or in Bun's package.json. */
function catalogRange(from: string, name: string, catalog: string): string | undefined {
  const heading = new RegExp(`^\\s*["']?${catalog ? escapeRegExp(catalog) : '(?:catalog|default)'}["']?:`, 'm')
  const entry = new RegExp(`^\\s+["']?${escapeRegExp(name)}["']?:(.*)`, 'm')
  const file = findUp(from, 'pnpm-workspace.yaml') ?? findUp(path.dirname(from), 'package.json')
  const text = file ? fs.readFileSync(file, 'utf8') : ''
  const start = text.search(heading)
  return start < 0 ? undefined : entry.exec(text.slice(start))?.[1]
}

/** The major version of one of an app's packages: the one that it asks for or, under a range such as `*`, the installed one. */
export function majorOf(from: string, name: string): number | undefined {
  const manifest = findUp(from, 'package.json')
  const own = manifest ? readPackageJson(path.dirname(manifest)) : undefined
  const asked = own?.dependencies?.[name] ?? own?.devDependencies?.[name]
  if (typeof asked !== 'string') return undefined
  const range = asked.startsWith('catalog:') ? catalogRange(from, name, asked.slice('catalog:'.length)) : asked
  const major =
    /^[\s"']*(?:npm:.+@)?[~^=v]?(\d+)/.exec(range ?? '') ?? /^(\d+)/.exec(findInstalled(from, name)?.version ?? '')
  return major ? Number(major[1]) : undefined
}
