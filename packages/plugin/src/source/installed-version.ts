import fs from 'node:fs'
import path from 'node:path'
import { findUp } from '../support/file-system.ts'

/** What the package.json of an installed package says. */
export interface InstalledPackage {
  /** Its real folder, from which its own dependencies are found. */
  folder: string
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
      dependencies: Object.keys(manifest.dependencies ?? {}),
      isOlderThan: (version) => own.localeCompare(version, 'en', { numeric: true }) < 0,
    }
  } catch {
    // An install that is under way has half-written files.
    return undefined
  }
}
