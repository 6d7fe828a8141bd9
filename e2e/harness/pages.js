// Pages that a check adds to an app, whichever way the app has its routes.
import fs from 'node:fs'
import path from 'node:path'
import { pageOf } from './adapter.js'

/** A page with more code in its script. `isForBrowser` code must run there. */
function withScript(text, file, code, isForBrowser) {
  if (!code) return text
  if (file.endsWith('.vue')) return `<script lang="ts">\n${code}\nexport default {}\n</script>\n${text}`
  if (file.endsWith('.svelte')) return `<script lang="ts" module>\n${code}\n</script>\n${text}`
  if (!file.endsWith('.astro')) return `${text}\n${code}\n`
  return isForBrowser ? `${text}\n<script>${code}</script>` : text.replace('---\n', `---\n${code}\n`)
}

export const fileOf = (adapter, name) => adapter.added.replace('added', adapter.spell?.(name) ?? name)

/** Adds the page `/<name>`. */
export function addPage(app, adapter, name, { code, isForBrowser } = {}) {
  const file = fileOf(adapter, name)
  // In one step, since TanStack writes a template over a route file that it finds empty.
  app.write({ '.added': withScript(pageOf(adapter, file, `/${name}`), file, code, isForBrowser) })
  fs.mkdirSync(path.dirname(app.path(file)), { recursive: true })
  fs.renameSync(app.path('.added'), app.path(file))
  if (adapter.router)
    paste(
      app,
      adapter.router,
      adapter.router.entry(name, `./${path.posix.relative(path.posix.dirname(adapter.router.file), file)}`),
    )
}

/** Renames such a page as its author would, and leaves the links. */
export function renamePage(app, adapter, from, to) {
  if (adapter.router)
    return app.write({ [adapter.router.file]: app.read(adapter.router.file).replace(`'/${from}'`, `'/${to}'`) })
  const [before, after] = [from, to].map((name) =>
    app.path(fileOf(adapter, name).replace(RegExp(`(?<=${name})/.*`), '')),
  )
  fs.renameSync(before, after)
}

/** Puts code into a file, behind the first place where some text stands. */
export function paste(app, { file, after, wrap = (code) => code }, code) {
  app.write({ [file]: app.read(file).replace(after, (found) => `${found}\n${wrap(code)}\n`) })
}
