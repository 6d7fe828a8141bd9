import { child, children, nameOf, walk } from '../../source/syntax.ts'
import { escapeRegExp } from '../../support/escape-regexp.ts'
import type { Script } from './literal.ts'

/** One name that a file imports. */
export interface Import {
  from: string
  local: string
  /** The exported name, `default`, or `*`. */
  imported: string
  isType: boolean
  script: Script
}

export function importsOf(scripts: readonly Script[]): Import[] {
  return scripts.flatMap((script) =>
    children(script.program, 'body')
      .filter(({ type }) => type === 'ImportDeclaration')
      .flatMap((declaration) =>
        children(declaration, 'specifiers').map((specifier) => ({
          from: nameOf(child(declaration, 'source'))!,
          local: nameOf(child(specifier, 'local'))!,
          imported:
            specifier.type === 'ImportNamespaceSpecifier' ? '*' : (nameOf(child(specifier, 'imported')) ?? 'default'),
          isType: declaration.importKind === 'type' || specifier.importKind === 'type',
          script,
        })),
      ),
  )
}

/** How a file uses a name: not at all, only to read members of it, or in a way that may declare it. */
function usageOf(name: string, text: string, scripts: readonly Script[]): 'none' | 'members' | 'other' {
  const uses: boolean[] = []
  for (const { program } of text.includes(name) ? scripts : []) {
    walk(program, (node, parent) => {
      if (!parent || node.name !== name || parent.type === 'ImportNamespaceSpecifier') return
      const isKey = !parent.computed && (parent.property === node || (parent.key === node && !parent.shorthand))
      if (!isKey && parent.type !== 'JSXAttribute')
        uses.push(parent.object === node || parent.type === 'TSTypeQuery' || parent.type === 'TSQualifiedName')
    })
  }
  // Markup has scopes of its own, such as `v-for` and `{#each}`. Any mention there is taken for one.
  const markup = scripts
    .toSorted((a, b) => b.start - a.start)
    .reduce((rest, { start, end }) => rest.slice(0, start) + rest.slice(end), text)
  for (const [, dot] of markup.matchAll(new RegExp(`(?<![\\w$/:-])${escapeRegExp(name)}(?![\\w$/-])(\\.\\w)?`, 'g')))
    uses.push(dot !== undefined)
  return uses.length === 0 ? 'none' : uses.every(Boolean) ? 'members' : 'other'
}

/** A name for the paths module that clashes with nothing in the file, and whether it is imported already. */
export function chooseNamespace(
  text: string,
  scripts: readonly Script[],
  specifier: string,
  home: Script | undefined,
): { name: string; isImported: boolean } {
  const imports = importsOf(scripts)
  const existing = imports.find(
    ({ from, imported, isType, script }) => from === specifier && imported === '*' && !isType && script === home,
  )
  if (existing && usageOf(existing.local, text, scripts) !== 'other') return { name: existing.local, isImported: true }
  for (let attempt = 0; ; attempt++) {
    const name = attempt === 0 ? 'paths' : `routePaths${attempt > 1 ? attempt : ''}`
    if (usageOf(name, text, scripts) === 'none' && !imports.some(({ local }) => local === name))
      return { name, isImported: false }
  }
}
