import type { Declaration, Program, TSSignature } from 'oxc-parser'
import { parseScript } from './parse-script.ts'
import { readSource } from './read-source.ts'
import { scriptsOf, type ScriptBlock } from './scripts.ts'

const LINK_EXPORTS = ['PathParams', 'PathQuery'] as const
const DATA_EXPORTS = ['ActionInput', 'loader', 'action'] as const
const ALL_EXPORTS = [...LINK_EXPORTS, ...DATA_EXPORTS]

/** An export of a route file that the declaration can refer to. */
export type ExportName = (typeof LINK_EXPORTS)[number] | (typeof DATA_EXPORTS)[number]

export interface RouteExports {
  names: readonly ExportName[]
  /** The keys of `PathParams`, as far as the file spells them out. */
  paramKeys: readonly string[]
}

export const NO_EXPORTS: RouteExports = { names: [], paramKeys: [] }

function membersOfPathParams(node: Declaration | Program['body'][number] | null): readonly TSSignature[] {
  if (node?.type === 'ExportNamedDeclaration') return membersOfPathParams(node.declaration)
  if (node?.type === 'TSInterfaceDeclaration' && node.id.name === 'PathParams') return node.body.body
  const isAlias = node?.type === 'TSTypeAliasDeclaration' && node.id.name === 'PathParams'
  return isAlias && node.typeAnnotation.type === 'TSTypeLiteral' ? node.typeAnnotation.members : []
}

function keyOf(member: TSSignature): string[] {
  if (member.type !== 'TSPropertySignature' || member.computed) return []
  return member.key.type === 'Identifier'
    ? [member.key.name]
    : member.key.type === 'Literal'
      ? [String(member.key.value)]
      : []
}

function exportsOfScript({ code, language }: ScriptBlock, wanted: readonly ExportName[]): RouteExports {
  const parsed = parseScript(code, language)
  // While a file is half edited, its links keep their types.
  if (parsed.errors.length > 0) {
    return {
      names: wanted.filter((name) => new RegExp(`^\\s*export(?:\\s+\\w+){1,2}\\s+${name}\\b`, 'm').test(code)),
      paramKeys: [],
    }
  }
  const exported = parsed.module.staticExports.flatMap(({ entries }) =>
    entries.map(({ exportName }) => exportName.name),
  )
  const names = wanted.filter((name) => exported.includes(name))
  return {
    names,
    paramKeys: names.includes('PathParams') ? parsed.program.body.flatMap(membersOfPathParams).flatMap(keyOf) : [],
  }
}

/**
 * Finds what a route file exports for the declaration. Only a file that has one of the words is parsed.
 * @throws If the file cannot be read.
 */
export function readRouteExports(file: string, dataTypes: boolean): RouteExports {
  const extension = /\.([cm]?ts|tsx|vue|svelte|astro)$/.exec(file)?.[1]
  if (!extension) return NO_EXPORTS
  const { text } = readSource(file)
  const wanted = (dataTypes ? ALL_EXPORTS : LINK_EXPORTS).filter((name) => text.includes(name))
  if (wanted.length === 0) return NO_EXPORTS
  // Of a Svelte file's scripts, only the module's has exports that another module can import.
  const scripts = scriptsOf(file, text).filter(
    ({ attributes }) => extension !== 'svelte' || /\bmodule\b/.test(attributes),
  )
  const found = scripts.map((script) => exportsOfScript(script, wanted))
  return { names: found.flatMap(({ names }) => names), paramKeys: found.flatMap(({ paramKeys }) => paramKeys) }
}
