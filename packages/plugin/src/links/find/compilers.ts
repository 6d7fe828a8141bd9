import { pathToFileURL } from 'node:url'
import { resolveAppPackage } from '../../source/app-packages.ts'
import { UserError } from '../../support/errors.ts'

const loaded = new Map<string, Promise<unknown>>()

async function load(root: string, specifier: string, owner: string): Promise<unknown> {
  const file = resolveAppPackage(root, specifier, owner)
  if (!file) throw new UserError(`reading it takes ${specifier.replace(/^(\w+)\/.*/, '$1')}, which is not installed`)
  const module = (await import(pathToFileURL(file).href)) as { default?: unknown }
  return module.default ?? module
}

/**
 * A framework's own compiler, from the app, so that it knows the syntax of the version in use.
 * @param owner The package that may be the one to depend on it.
 */
export function loadCompiler<Compiler>(root: string, specifier: string, owner: string): Promise<Compiler> {
  const key = `${root} ${specifier}`
  if (!loaded.has(key)) loaded.set(key, load(root, specifier, owner))
  return loaded.get(key) as Promise<Compiler>
}
