import path from 'node:path'
import type { AppReader } from '../source/app-reader.ts'
import { escapeRegExp } from '../support/escape-regexp.ts'

/** A quoted specifier that ends as one of this file would, whether it is relative or has an alias. */
function specifierOf(file: string): string {
  const { name, dir } = path.parse(file)
  const names = name === 'index' ? [name, path.basename(dir), '.', '..'] : [name]
  const escaped = names.map(escapeRegExp).join('|')
  return `\\s*['"](?:[^'"\\n]*[/#@~$])?(?:${escaped})(?:\\.[cm]?[jt]s)?['"]`
}

/** Text that takes this export from a module, or imports `virtual:paths/parse`, which a test runner may map to it. */
function usesOf(name: string, specifier: string): RegExp {
  const braces = `\\{[^{}]*\\b${name}[^{}]*\\}\\s*`
  const load = '(?:await\\s+)?(?:import|require)\\('
  const namespace = `(?:\\*\\s*as\\s+([\\w$]+)\\s+from|\\b(?:const|let|var|import)\\s+([\\w$]+)\\s*=\\s*${load})`
  const forms = [
    `${braces}(?:from|=\\s*${load})${specifier}`,
    `${namespace}${specifier}[^]*?(?:\\1\\2\\.${name}|${braces}=\\s*\\1\\2)`,
    `${load}${specifier}[\\s)]*\\.(?:${name}|then\\([^{}]*?(?:\\.${name}|${braces}))`,
    `(?:from|${load})\\s*['"]virtual:paths/parse`,
  ]
  return new RegExp(forms.join('|'))
}

/**
 * The names under which the app asks its real module for `parse`. Unasked, the module exports only paths, so that a
 * program can go through all of its exports.
 */
export async function findParseNames(moduleFile: string | undefined, app: AppReader): Promise<string[]> {
  const isAsked = async (name: string): Promise<boolean> =>
    moduleFile !== undefined && app.mentions(usesOf(name, specifierOf(moduleFile)), moduleFile)
  if (!(await isAsked('parse\\b'))) return []
  return (await isAsked('parse\\$')) ? ['parse', 'parse$'] : ['parse']
}
