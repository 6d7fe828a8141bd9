import type { CallExpression, Expression, StaticImportEntry } from 'oxc-parser'
import { memoize } from '../support/memoize.ts'
import type { SourceFile } from './source-file.ts'
import { walk, type Span } from './syntax.ts'

/** A name that is taken from another module. */
export interface ImportedName {
  /** As that module exports it: a name, `default`, or `*` for all. */
  imported: string
  /** What this file calls it or, in a re-export, passes it on as. `undefined` for `export * from`. */
  local: string | undefined
  isType: boolean
}

/** One place where a file names another module. The span is that of the specifier, with its quotes. */
export interface Import extends Span {
  kind: 'static' | 're-export' | 'dynamic' | 'require'
  specifier: string
  /** Whether it takes nothing but types, and so loads nothing. */
  isTypeOnly: boolean
  /** Empty for `import './setup'`, `import()` and `require()`. */
  names: ImportedName[]
}

const QUOTED = /^(['"`])((?:(?!\1|\$\{)[^\\\n])*)\1$/

function withNames(kind: Import['kind'], request: Span & { value: string }, names: ImportedName[]): Import {
  const isTypeOnly = names.length > 0 && names.every(({ isType }) => isType)
  return { kind, specifier: request.value, start: request.start, end: request.end, isTypeOnly, names }
}

function importedName({ importName, localName, isType }: StaticImportEntry): ImportedName {
  const imported = importName.name ?? ((importName.kind as string) === 'Default' ? 'default' : '*')
  return { imported, local: localName.value, isType }
}

function reExports({ moduleRecord }: SourceFile): Import[] {
  // The record also has `import { a } from 'x'; export { a }` as a re-export, at the place of the import.
  const imported = new Set(moduleRecord.staticImports.map(({ moduleRequest }) => moduleRequest.start))
  return moduleRecord.staticExports.flatMap(({ entries }) => {
    const request = entries[0]?.moduleRequest
    if (!request || imported.has(request.start)) return []
    const names = entries.map(({ importName, exportName, isType }) => ({
      imported: importName.name ?? '*',
      local: exportName.name ?? undefined,
      isType,
    }))
    return withNames('re-export', request, names)
  })
}

/** The arguments of `require`, which the module record leaves out. Few files have any, so most need no tree. */
function required(source: SourceFile): Span[] {
  const found: Span[] = []
  if (!source.text.includes('require(')) return found
  walk(source.program, (node) => {
    if (node.type === 'TSExternalModuleReference') found.push(node.expression as Expression)
    if (node.type !== 'CallExpression') return
    const { callee, arguments: args } = node as unknown as CallExpression
    if (callee.type === 'Identifier' && callee.name === 'require' && args[0]) found.push(args[0])
  })
  return found
}

function listImports(source: SourceFile): Import[] {
  if (source.path.endsWith('.json')) return []
  const { staticImports, dynamicImports } = source.moduleRecord
  const called = (kind: Import['kind'], { start, end }: Span): Import[] => {
    const value = QUOTED.exec(source.text.slice(start, end))?.[2]
    return value === undefined ? [] : [withNames(kind, { value, start, end }, [])]
  }
  return [
    ...staticImports.map(({ moduleRequest, entries }) => withNames('static', moduleRequest, entries.map(importedName))),
    ...reExports(source),
    ...dynamicImports.flatMap(({ moduleRequest }) => called('dynamic', moduleRequest)),
    ...required(source).flatMap((argument) => called('require', argument)),
  ].sort((a, b) => a.start - b.start)
}

/**
 * The imports of a script or a component, in the file's order. One whose specifier is computed is left out, and a file
 * that does not parse has those that the parser got to.
 */
export const importsOf: (source: SourceFile) => readonly Import[] = memoize(listImports, new WeakMap())

const SPECIFIER = /\b(?:from|import|require)\s*\(?\s*['"]([^'"\n]+)['"]/g
const TYPE_IMPORT = /^(?:import|export) type\b[^'"]{0,2000}['"].*/gm

/** The same as `specifiersIn`, with the modules that it only takes types from. */
export const allSpecifiersIn = (text: string): string[] =>
  Array.from(text.matchAll(SPECIFIER), ([, specifier]) => specifier!)

/** The modules that some code seems to load, told without parsing it. Text that only looks like an import counts too. */
export const specifiersIn = (text: string): string[] => allSpecifiersIn(text.replace(TYPE_IMPORT, ''))
