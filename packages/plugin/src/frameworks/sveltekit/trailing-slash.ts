import path from 'node:path'
import type { AppReader } from '../../source/app-reader.ts'
import { describePlace, stringOf, type Value } from '../../source/evaluate/index.ts'
import { relativePath } from '../../support/file-paths.ts'
import type { ReadPage } from '../framework.ts'

/** The `trailingSlash` of the first of some modules that exports one. */
function exportedBy(app: AppReader, stems: readonly string[]): Value | undefined {
  for (const stem of stems) {
    const file = app.findFile(`${stem}.ts`, `${stem}.js`)
    const module = file === undefined ? undefined : app.evaluator.module(file)
    if (module && /trailingSlash|export\s*\*/.test(module.source.text) && module.findExport('trailingSlash'))
      return module.exportOf('trailingSlash')
  }
  return undefined
}

/** What a page has, or else its nearest layout. `+page@name` and `+layout@name` skip the layouts below that folder. */
function inheritedBy(app: AppReader, page: string, dir: string): Value | undefined {
  const names = ['', ...relativePath(dir, path.dirname(page)).split('/').filter(Boolean)]
  const inFolder = (depth: number, name: string): string => path.join(dir, ...names.slice(0, depth + 1), name)
  const ownOf = (depth: number, role: string): Value | undefined =>
    exportedBy(app, [inFolder(depth, role), inFolder(depth, `${role}.server`)])
  const own = ownOf(names.length - 1, '+page')
  if (own) return own
  const layouts = names.map((_, depth) => ownOf(depth, '+layout'))
  if (!layouts.some(Boolean)) return undefined
  const parent = /^\+page@(.*)\.[^.]+$/.exec(path.basename(page))?.[1]
  let depth = parent === undefined ? names.length - 1 : names.lastIndexOf(parent)
  while (depth > 0 && !layouts[depth]) {
    const above = names.slice(0, depth)
    const named = above.findLastIndex((name) => app.findFile(inFolder(depth, `+layout@${name}.svelte`)))
    depth = named < 0 ? depth - 1 : named
  }
  return layouts[depth]
}

/** Gives a route the trailing slash that SvelteKit would otherwise redirect it to. An endpoint inherits none. */
export const readPage: ReadPage = (named, { file }, app, dir) => {
  const isEndpoint = path.basename(file).startsWith('+server.')
  const value = isEndpoint ? exportedBy(app, [file.replace(/\.\w+$/, '')]) : inheritedBy(app, file, dir)
  const setting = value && stringOf(value)
  if (value && setting === undefined)
    app.remark(
      `${describePlace(value.at)}: Could not read \`trailingSlash\`, which only running the code would give. Write it as a literal, or set the option for it.`,
    )
  return setting === 'always' ? { ...named, trailingSlash: true } : named
}
