import { emptyApp, manifest, type App, type Files } from '../../../test/support/app.ts'
import { LinkChecker } from '../src/links/check/checker.ts'
import type { Options } from '../src/options/types.ts'
import { readApp } from './read-app.ts'

/** The link check of an app, run in this process. */
export async function checkApp(app: App, options?: Options) {
  const { project, routes } = await readApp(app, options)
  const checker = new LinkChecker(project)
  await checker.scan()
  const report = checker.report(routes)
  return {
    report,
    checker,
    routes,
    dead: report.dead.map(({ href }) => href),
    doubts: report.doubts.map(({ href }) => href),
    places: report.dead.map(({ file, line }) => `${file}:${line}`),
    messages: report.dead.map(({ message }) => message),
  }
}

/** An app that depends on some packages. Of those, only the parsers that its files need are installed. */
export function appWith(dependencies: string, files: Files) {
  const has = (ending: string) => Object.keys(files).some((file) => file.endsWith(ending))
  const parsers = Object.entries({ '.vue': 'vue', '.svelte': 'svelte', '.astro': '@astrojs/compiler-rs' })
  return emptyApp()
    .write({ 'package.json': manifest(...dependencies.split(' ').filter(Boolean)), ...files })
    .link(...parsers.flatMap(([ending, name]) => (has(ending) ? name : [])))
}

export const checkFiles = (dependencies: string, files: Files, options?: Options) =>
  checkApp(appWith(dependencies, files), options)

/** Empty files below a folder. */
export const filesIn = (folder: string, names: string): Files =>
  Object.fromEntries(names.split(' ').map((name) => [`${folder}/${name}`, '']))
