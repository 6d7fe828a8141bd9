import type { AppReader } from '../../source/app-reader.ts'
import { findOptions } from '../call-options.ts'
import { turnsOffSsr } from '../single-page.ts'

/** Only the framework mode has a server, and only while it renders there. */
export function servesWholeOrigin(app: AppReader): boolean {
  if (app.dependencies.has('@react-router/dev')) return !turnsOffSsr(app.config('react-router.config'))
  if (!app.dependencies.has('@remix-run/dev')) return false
  return findOptions(app.viteConfig, ({ from }) => from === '@remix-run/dev')?.read('ssr') !== false
}
