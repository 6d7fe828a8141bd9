import { createRequire } from 'node:module'
import { pathToFileURL } from 'node:url'
import { resolveAppPackage } from '../../../source/app-packages.ts'
import { messageOf, UserError } from '../../../support/errors.ts'

const require = createRequire(import.meta.url)
const parsers = new Map<string, unknown>()

class NotLoaded extends UserError {
  /** Tries the asynchronous way. */
  load!: () => Promise<unknown>
}

/**
 * Loads a parser on first use. A framework's own comes from the app, so that it knows the syntax of the version in use.
 * @param app `owner` is the package that may be the one to depend on it.
 * @throws A `UserError` that ends the sentence "… is passed over, since".
 */
export function loadParser<Parser>(specifier: string, app?: { root: string; owner: string }): Parser {
  const key = `${app?.root} ${specifier}`
  if (parsers.has(key)) return parsers.get(key) as Parser
  const name = specifier.replace(/^(\w+)\/.*/, '$1')
  const file = app ? resolveAppPackage(app.root, specifier, app.owner) : specifier
  if (!file)
    throw new UserError(`reading it takes ${name}, which is not installed. Add it to the app's dev dependencies`)
  try {
    return parsers.set(key, require(file)).get(key) as Parser
  } catch (error) {
    const failure = new NotLoaded(`reading it takes ${name}, which does not load (${messageOf(error).split('\n')[0]})`)
    failure.load = async () => parsers.set(key, await import(app ? pathToFileURL(file).href : file))
    throw failure
  }
}

/** Runs a reader, and again if its parser can only be imported, as an ES module under Yarn's Plug'n'Play. */
export async function withParsers<Result>(read: () => Result): Promise<Result> {
  try {
    return read()
  } catch (error) {
    if (!(error instanceof NotLoaded)) throw error
    await error.load().catch(() => Promise.reject(error))
    return withParsers(read)
  }
}
