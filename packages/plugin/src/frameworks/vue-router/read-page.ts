import type { AppReader } from '../../source/app-reader.ts'
import { pathInside } from '../../support/file-paths.ts'
import type { Segment } from '../../support/grammar.ts'
import type { Convention } from '../convention.ts'
import type { ReadPage } from '../framework.ts'
import { stemOf } from '../segments.ts'
import { readPageOptions, type PageOptions } from './page-options.ts'
import { readVueRouterPath } from './path.ts'

type Path = readonly Segment[]

/** How the pages of one folder are read. */
export interface PageRules {
  convention: Convention
  extensions: readonly string[]
  /** What stands before a file's path in the name of its route; `undefined` if the names are not known. */
  namePrefix: string | undefined
  /** The call by which a page sets its options, if a framework has its own. */
  macro?: string
}

const resolve = (parents: readonly Path[], own: string): Path[] =>
  own.startsWith('/') ? [readVueRouterPath(own)] : parents.map((parent) => [...parent, ...readVueRouterPath(own)])

/** The options of the page that holds a folder's pages as its children. */
function parentOptions(app: AppReader, folder: string, { extensions, macro }: PageRules): PageOptions | undefined {
  const file = app.findFile(...extensions.flatMap((each) => [`${folder}/_parent${each}`, folder + each]))
  return file === undefined ? undefined : readPageOptions(app.evaluator.module(file), macro)
}

/** Applies the `path`, `alias` and `name` that a page, or a page above it, sets. */
export function pageReader(rules: PageRules): ReadPage {
  const { convention, extensions, namePrefix, macro } = rules
  const segmentsOf = (stem: string): Path => convention.read(`${stem}.vue`, ['.vue'])?.segments ?? []
  return (named, page, app, dir) => {
    const file = pathInside(dir, page.file)!
    const names = (stemOf(file, extensions) ?? file.replace(/\.\w+$/, '')).split('/')
    const own = readPageOptions(page, macro)
    for (const key of own.unread)
      app.remark(
        `${page.name}: Could not read the page's \`${key}\`, so its route may be wrong. Write it as a literal.`,
      )
    const levels = names.map((_, index) =>
      index === names.length - 1 ? own : parentOptions(app, [dir, ...names.slice(0, index + 1)].join('/'), rules),
    )
    const usualName = `/${namePrefix}${names.map((name) => name.replace(/^([^@]+)@.*/s, '$1').replace(/^index$/, '')).join('/')}`
    const routerName = namePrefix === undefined || own.name === false ? undefined : (own.name ?? usualName)
    if (!levels.some((level) => level && (level.path !== undefined || level.aliases.length > 0)))
      return { ...named, routerName }
    // Level by level, since a relative path takes the place of its file's name alone.
    let length = segmentsOf('index').length
    let paths: Path[] = [named.segments.slice(0, named.segments.length - segmentsOf(names.join('/')).length + length)]
    levels.forEach((level, index) => {
      const usual = segmentsOf(names.slice(0, index + 1).join('/'))
      const main =
        level?.path === undefined
          ? paths.map((parent) => [...parent, ...usual.slice(length)])
          : resolve(paths, level.path)
      paths = [...main, ...(level?.aliases ?? []).flatMap((alias) => resolve(paths, alias))]
      length = usual.length
    })
    const isMoved = levels.some((level) => level?.path !== undefined)
    return { ...named, routerName, segments: isMoved ? paths[0]! : named.segments, aliases: paths.slice(1) }
  }
}
