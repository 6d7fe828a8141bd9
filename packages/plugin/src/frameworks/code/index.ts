import type { Framework } from '../framework.ts'
import type { RouterDialect } from './dialect.ts'

/** A framework's `readRouter`. The reader is loaded only for an app that needs it. */
export function routerReader(load: () => Promise<{ dialect: RouterDialect }>): NonNullable<Framework['readRouter']> {
  return async (app, files) => (await import('./read-router.ts')).readRouter((await load()).dialect, app, files)
}
