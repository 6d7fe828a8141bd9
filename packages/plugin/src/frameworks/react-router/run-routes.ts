import path from 'node:path'
import { importVite } from '../../source/app-packages.ts'
import type { AppReader } from '../../source/app-reader.ts'
import { envFilesOf } from '../../source/config/environment.ts'
import { quietly } from '../../source/config/run-config.ts'

/**
 * Runs a `routes.ts` as React Router does: through the app's Vite, without the app's plugins, and with its .env files.
 * @returns Its default export.
 * @throws Whatever it throws.
 */
export async function runRoutes(app: AppReader, file: string): Promise<unknown> {
  const { root, mode } = app
  const vite = (await importVite(root, '@react-router/dev')) as typeof import('vite') | undefined
  if (!vite?.runnerImport) throw Error('Vite 6.1 or later is not installed')
  // `flatRoutes()` and its like make the result depend on which files there are.
  app.listFiles(path.dirname(file))
  for (const name of envFilesOf(mode)) app.readText(name)
  const added = Object.entries(vite.loadEnv(mode, root, '')).filter(([name]) => !(name in process.env))
  // The helpers read this.
  Object.assign(globalThis, { __reactRouterAppDirectory: path.dirname(file), __remixAppDirectory: path.dirname(file) })
  Object.assign(process.env, Object.fromEntries(added))
  try {
    const { module, dependencies } = await quietly(() =>
      vite.runnerImport<{ default: unknown }>(file, { root, mode, logLevel: 'silent' }),
    )
    for (const dependency of dependencies) app.readText(path.resolve(dependency))
    return await module.default
  } finally {
    for (const [name] of added) delete process.env[name]
  }
}
