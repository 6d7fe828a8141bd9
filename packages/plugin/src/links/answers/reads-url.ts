import type { Module } from '../../source/evaluate/index.ts'
import { specifiersIn } from '../../source/imports.ts'
import { children } from '../../source/syntax.ts'

/** How hard to look for code that reads the URL. */
export interface Search {
  reads: RegExp
  /** How many imports to follow in a row. */
  depth: number
}

const READS_REST =
  /pathname|useMatch|useRoutes\b|\broute\.(?:full)?[pP]ath\b|<(?:Routes?|Switch|Outlet|RouterView|router-view)\b|['"]\*['"]|splat|pathMatch/

/**
 * For a catch-all such as `/settings/*` beside other settings routes. Most only show a default tab, and one that reads
 * the URL does so in its own file, so imports are not followed.
 */
export const NEARBY: Search = { reads: READS_REST, depth: 0 }
/** For a catch-all at the root. Any hook that it imports may read the URL, so every import is followed. */
export const ANYWHERE: Search = {
  reads: new RegExp(`${READS_REST.source}|[lL]ocation\\b|useRoute\\b|\\$route\\b|[pP]arams\\b`),
  depth: Infinity,
}

/** Past this many files, some part of the page almost surely reads it. */
const MOST_FILES = 50

/**
 * Whether a page, or anything that it uses, has code that reads the URL.
 * @param name The page, if it is one declaration in a module that has other things too.
 */
export function mayReadUrl(start: Module, name: string | undefined, { reads, depth }: Search): boolean {
  const modules = new Map<Module | undefined, number>(name === undefined ? [[start, 0]] : [])
  const names = new Set(name === undefined ? [] : [name])
  for (const each of names) {
    const binding = start.scope.lookup(each)
    if (binding?.imported) {
      const module = start.resolve(binding.imported.from)
      // A package's component may do anything.
      if (!module && each === name) return true
      modules.set(module, each === name ? 0 : 1)
    } else if (binding) {
      const at = binding.lazy.at.node.start
      const statement = children(start.scope.node, 'body').find((node) => node.start <= at && at < node.end)
      const code = start.source.text.slice(statement?.start, statement?.end)
      if (reads.test(code)) return true
      for (const word of code.match(/[\w$]+/g) ?? []) names.add(word)
    } else if (each === name) return true
  }
  for (const [module, distance] of modules) {
    if (!module || distance > depth) continue
    if ((depth > 0 && modules.size > MOST_FILES) || reads.test(module.source.text)) return true
    for (const next of specifiersIn(module.source.text).map((specifier) => module.resolve(specifier)))
      if (!modules.has(next)) modules.set(next, distance + 1)
  }
  return false
}
