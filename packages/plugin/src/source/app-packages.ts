import { createRequire } from 'node:module'
import path from 'node:path'
import { pathToFileURL } from 'node:url'

function resolveFrom(file: string, specifier: string): string | undefined {
  try {
    return createRequire(file).resolve(specifier)
  } catch {
    return undefined
  }
}

/**
 * Finds a package that the app brings along, such as its Vite or its Svelte, so that its own version reads its files.
 * @param through A package of the app that may be the one to depend on it.
 */
export function resolveAppPackage(root: string, specifier: string, through?: string): string | undefined {
  const app = path.join(root, 'package.json')
  const owner = through && resolveFrom(app, `${through}/package.json`)
  return (
    (owner && resolveFrom(owner, specifier)) || resolveFrom(app, specifier) || resolveFrom(import.meta.url, specifier)
  )
}

/** Vite's API, as far as it is used outside its own hooks. */
export type Vite = Pick<typeof import('vite'), 'loadConfigFromFile' | 'runnerImport'>

export async function importVite(root: string, through?: string): Promise<Vite | undefined> {
  const manifest = resolveAppPackage(root, 'vite/package.json', through)
  // By its path, since `require` would find the deprecated CommonJS build of Vite 6.
  return manifest
    ? ((await import(pathToFileURL(path.join(manifest, '../dist/node/index.js')).href)) as Vite)
    : undefined
}
