import path from 'node:path'
import { specifiersIn } from '../../source/imports.ts'
import { listOwnFiles } from '../../source/own-files.ts'
import { readSource } from '../../source/read-source.ts'
import type { SourceFiles } from '../../source/source-files.ts'
import { relativePath } from '../../support/file-paths.ts'

/** One import of a file. */
export interface Edge {
  specifier: string
  /** The file of the app that it leads to, relative to the root. */
  to: string | undefined
}

/** What each code file imports at run time, by its path from the root. Tests and scripts are among them. */
export type ImportGraph = ReadonlyMap<string, { edges: readonly Edge[]; isExecutable: boolean }>

/** Finds imports in the text, without parsing. A false match is harmless: at worst, a link is not migrated. */
export function readImportGraph({ root, imports }: SourceFiles): ImportGraph {
  return new Map(
    listOwnFiles(root).flatMap((file) => {
      const absolute = path.join(root, file)
      try {
        const { text } = readSource(absolute)
        const edges = specifiersIn(text).map((specifier) => {
          const target = imports.resolve(specifier, absolute)
          return { specifier, to: target && relativePath(root, target) }
        })
        return [[file, { edges, isExecutable: text.startsWith('#!') }] as const]
      } catch {
        // The search for links names it.
        return []
      }
    }),
  )
}

/** Maps each file that can be reached from `starts`, those included, to the start that reaches it first. */
export function reachedFrom(starts: Iterable<string>, next: (file: string) => Iterable<string>): Map<string, string> {
  const reached = new Map([...starts].map((start) => [start, start]))
  for (const [file, start] of reached)
    for (const other of next(file)) if (!reached.has(other)) reached.set(other, start)
  return reached
}
