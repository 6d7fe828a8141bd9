import fs from 'node:fs'
import path from 'node:path'
import { isDeepStrictEqual } from 'node:util'
import { BASE } from '../apps/shared.js'

/**
 * The default export of a file in apps/. A command is one line, with `PORT` for its port; a list of them runs in order.
 *
 * The home page shows, in a `<nav>`, one link for each `{ pattern, url }` of the `links` module, with the pattern as its
 * text. Outside of it stands a link with the text "User", written as the docs recommend. Every other page shows its own
 * pattern in an `<h1>`, and an endpoint answers with it as plain text. Each app has the route `/user/:id`.
 *
 * @typedef {object} Adapter
 * @property {string[]} packages As for `npm install`, the framework first. TypeScript 6 is added unless one is named.
 * @property {Record<string, string>} files All but the pages and the `links` module. May hold a package.json.
 * @property {Record<string, string>} pages Each page's file and pattern, without the home page.
 * @property {(heading: string, file: string, pattern: string) => string} page The text of a page that `files` lacks.
 *   `heading` is the pattern as a JSX expression.
 * @property {string} links Where the `links` module is written.
 * @property {string} added The page file for `/added`. Other pages that checks add are named likewise.
 * @property {(name: string) => string} [spell] How a page's name is written in its file's name.
 * @property {{ file: string, after: string, entry: (name: string, file: string) => string }} [router] For routes in code:
 *   where one more goes, and how it is written.
 * @property {{ file: string, after: string } | false} [redirects] Where a redirect goes that is no file and no route.
 *   `false` if the server of the checks reads none.
 * @property {Record<string, string>} [guard] Files that send a visitor of `/cellar?stranger` home. By default, its page does.
 * @property {string} [plainLink] The link to `/cellar` that the home page's `<nav>` takes.
 * @property {(app, query: string) => void} [addQueryLink] Adds the link "Query" to `/search`, if the `<nav>` takes none.
 * @property {string | string[]} dev The last command is the server.
 * @property {string | string[]} build
 * @property {string} serve Serves the build.
 * @property {string | string[]} types The framework's type check. It runs after the build.
 * @property {string | string[]} [lint] The framework's recommended lint, if it has one.
 * @property {(app, page) => string[] | Promise<string[]>} [table] The framework's own routes as patterns, if it offers
 *   them. It runs after the build, with the home page open.
 * @property {string[]} [generated] The files that the plugin writes. By default, paths.d.ts beside `links`.
 * @property {string} [specifier] How `links` imports the paths. By default, `virtual:paths`.
 * @property {string} [home] The home page's URL. By default, `BASE` and a slash.
 * @property {boolean} [reloads] Whether a click loads a new document, as it does with no router in the browser.
 * @property {(page, home: string) => Promise<void>} [browse] More to try in Chromium, in dev and in production.
 * @property {(page, home: string) => Promise<void>} [browseAdded] More to try in dev, once `/added` is there.
 * @property {Record<string, (app) => string | Promise<string>>} [checks] More checks, which run after the build.
 * @property {string[]} [only] For a variant of another app: the common checks that it is there for. `urls`, `rename` and
 *   its `checks` always run.
 * @property {string} [doc] The app's page in docs/frameworks. By default, the name of its file.
 * @property {string} [root] In a monorepo, the app's folder. Commands run there, and only `files` are not relative to it.
 * @property {string} [node] By default, 24.
 */

const folder = new URL('../apps/', import.meta.url)

export function manifestOf({ packages, files }) {
  const own = JSON.parse(files['package.json'] ?? '{}')
  const ranges = ['typescript@6', ...packages].map((each) => /^(.[^@]*)@?(.*)$/.exec(each))
  const dependencies = Object.fromEntries(ranges.map(([, name, range]) => [name, range || 'latest']))
  return { type: 'module', ...own, dependencies: { ...dependencies, ...own.dependencies } }
}

/** All that decides what an app installs. */
export function needsOf(adapter) {
  const workspaces = Object.entries(adapter.files).filter(([file]) => file.endsWith('/package.json'))
  return [manifestOf(adapter).dependencies, adapter.node, ...workspaces]
}

/** Every app in apps/, with its defaults. A file with no default export only helps the others. */
export async function loadAdapters() {
  const adapters = []
  for (const file of fs.readdirSync(folder).filter((each) => each.endsWith('.js'))) {
    const { default: adapter } = await import(new URL(file, folder))
    if (!adapter) continue
    const name = path.basename(file, '.js')
    const generated = [path.posix.join(path.posix.dirname(adapter.links), 'paths.d.ts')]
    const defaults = { doc: name, root: '', node: '24', home: `${BASE}/`, specifier: 'virtual:paths', generated }
    adapters.push({ ...defaults, ...adapter, name })
  }
  // Apps with the same needs take turns in one folder, and install once.
  adapters.sort((a, b) => (a.name < b.name ? -1 : 1))
  const firstLike = (adapter) => adapters.find((each) => isDeepStrictEqual(needsOf(each), needsOf(adapter)))
  return adapters.map((adapter) => ({ ...adapter, folder: firstLike(adapter).name }))
}

/** The module that lists every route's URL. With `added`, it also names that route, as a link to a new page does. */
export const linksModule = ({ specifier }, added = false) => `import * as paths from '${specifier}'

const everyParam = new Proxy({}, { get: () => 'one' }) as never
const all = new Set([...Object.values(paths)${added ? ', paths.added' : ''}])
export const links = [...all].map((path) => ({ pattern: path.pattern, url: path(everyParam, {}) })).sort((a, b) => (a.pattern < b.pattern ? -1 : 1))

export const typed = () => paths.user({ id: 'one' })
// @ts-expect-error The id is missing.
export const wrong: Parameters<typeof paths.user>[0] = {}
`

export const pageOf = (adapter, file, pattern) => adapter.page(`{${JSON.stringify(pattern)}}`, file, pattern)

/** The text of each of the app's files. */
export function filesOf(adapter) {
  const inRoot = (file) => path.posix.join(adapter.root, file)
  const pages = Object.entries(adapter.pages).filter(([file]) => !(inRoot(file) in adapter.files))
  return {
    [inRoot(adapter.links)]: linksModule(adapter),
    ...Object.fromEntries(pages.map(([file, pattern]) => [inRoot(file), pageOf(adapter, file, pattern)])),
    ...adapter.files,
  }
}
