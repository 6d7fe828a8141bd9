import path from 'node:path'
import type { Module } from '../../source/evaluate/index.ts'
import { escapeRegExp } from '../../support/escape-regexp.ts'

/** Finds the app's modules whose text has a pattern. */
export type Search = (pattern: RegExp) => Promise<Module[]>

/** The last name in an import of a module. */
function stemOf({ file }: Module): string {
  const { name, dir } = path.parse(file)
  return escapeRegExp(name === 'index' ? path.basename(dir) : name)
}

/** The modules that import any of these, found by their text alone. */
export async function importersOf(modules: readonly Module[], search: Search): Promise<Module[]> {
  const ending = `[/'"\`@~#](?:${[...new Set(modules.map(stemOf))].join('|')})(?:/index)?(?:\\.\\w+)?['"\`]`
  const wanted = new Set<Module | undefined>(modules)
  // Not `importsOf`, which would parse every importer, and most of those are never looked into.
  return (await search(new RegExp(ending))).filter((importer) => {
    const { text } = importer.source
    return [...text.matchAll(new RegExp(ending, 'g'))].some(({ index, 0: found }) => {
      const end = index + found.length - 1
      return wanted.has(importer.resolve(text.slice(text.lastIndexOf(text[end]!, index) + 1, end)))
    })
  })
}

/**
 * These modules, and all that import them at any remove.
 * @param ends Modules whose own importers do not count.
 */
export async function withImporters(
  modules: readonly Module[],
  ends: readonly Module[],
  search: Search,
): Promise<Set<Module>> {
  const all = new Set(modules)
  for (let latest = [...all]; latest.length > 0;) {
    const added = (await importersOf(latest, search)).filter((each) => !all.has(each))
    for (const module of added) all.add(module)
    latest = added.filter((each) => !ends.includes(each))
  }
  return all
}
