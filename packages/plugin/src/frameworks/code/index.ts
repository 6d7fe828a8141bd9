import type { AppReader } from '../../source/app-reader.ts'
import { majorOf } from '../../source/installed-version.ts'
import type { Framework } from '../framework.ts'
import type { RouterDialect } from './dialect.ts'

/** A framework's `readRouter`. The reader is loaded only for an app that needs it. */
export function routerReader(load: (app: AppReader) => Promise<RouterDialect>): NonNullable<Framework['readRouter']> {
  return async (app, files) => (await import('./read-router.ts')).readRouter(await load(app), app, files)
}

/**
 * Whether the app has a package in a major version before `first`.
 * @param sign Code that only those versions allow. It decides where the version is not known.
 */
export async function hasOldMajor(app: AppReader, name: string, first: number, sign: RegExp): Promise<boolean> {
  const major = majorOf(app.root, name)
  return major === undefined ? (await app.filesMentioning(sign)).length > 0 : major < first
}
