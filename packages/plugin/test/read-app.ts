import { emptyApp, manifest, type App, type Files } from '../../../test/support/app.ts'
import type { Options } from '../src/options/types.ts'
import { Project } from '../src/project/project.ts'
import { formatPattern } from '../src/support/grammar.ts'

/** What the plugin makes of an app, read in this process. */
export async function readApp(app: App, options: Options = {}, host = {}) {
  const project = await Project.open(options, { root: app.root, ...host })
  const routes = project.usableRoutes()
  return {
    project,
    routes,
    patterns: routes.map(({ pattern }) => pattern),
    pages: Object.fromEntries(routes.map(({ pattern, page }) => [pattern, page])),
    warnings: project.warnings,
    served: [...new Set(project.served.map(({ kind, segments }) => `${kind} ${formatPattern(segments)}`))].sort(),
  }
}

/** The same for an app that depends on some packages, none of which is installed. */
export const readFiles = (dependencies: string, files: Files, options?: Options, host?: object) =>
  readApp(emptyApp().write({ 'package.json': manifest(...dependencies.split(' ')), ...files }), options, host)
