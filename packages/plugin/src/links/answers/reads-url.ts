import type { Module } from '../../source/evaluate/index.ts'
import { specifiersIn } from '../../source/imports.ts'
import { children } from '../../source/syntax.ts'

/** Code that reads the path, or leaves it to other routes. */
export const READS_PATH: RegExp =
  /\b(?:use)?[lL]ocation\b|pathname|useMatch|useRoutes?\b|\$route\b|<(?:Routes?|Switch|Outlet|RouterView|router-view)\b|['"]\*['"]|splat|pathMatch/
/** The same, or any param. At the root, a catch-all's is the only one. */
export const READS_PARAMS: RegExp = new RegExp(`${READS_PATH.source}|[pP]arams\\b`)

/** Past this many files, some part of the page almost surely does. */
const MOST_FILES = 50

/**
 * Whether a page, or anything that it uses, has code that reads the URL.
 * @param name The page, if it is one declaration in a module that has other things too.
 */
export function mayReadUrl(start: Module, name: string | undefined, reads: RegExp): boolean {
  const modules = new Set<Module | undefined>(name === undefined ? [start] : [])
  const names = new Set(name === undefined ? [] : [name])
  for (const each of names) {
    const binding = start.scope.lookup(each)
    if (binding?.imported) {
      const module = start.resolve(binding.imported.from)
      // A package's component may do anything.
      if (!module && each === name) return true
      modules.add(module)
    } else if (binding) {
      const at = binding.lazy.at.node.start
      const statement = children(start.scope.node, 'body').find((node) => node.start <= at && at < node.end)
      const code = start.source.text.slice(statement?.start, statement?.end)
      if (reads.test(code)) return true
      for (const word of code.match(/[\w$]+/g) ?? []) names.add(word)
    } else if (each === name) return true
  }
  for (const module of modules) {
    if (modules.size > MOST_FILES || (module && reads.test(module.source.text))) return true
    for (const specifier of module ? specifiersIn(module.source.text) : []) modules.add(module!.resolve(specifier))
  }
  return false
}
