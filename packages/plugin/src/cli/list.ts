import { printable } from '../support/wording.ts'
import type { Route } from '../table/types.ts'
import type { Command } from './command.ts'
import { log, print, printJson, say } from './output.ts'

const MARK = /\p{M}/gu
const WIDE = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Hangul}\p{Emoji_Presentation}ー]/gu

/** The columns that a text takes on a terminal: two for East Asian characters and emoji, none for combining marks. */
function widthOf(text: string): number {
  return text.replace(MARK, '').replace(WIDE, '  ').length
}

function table(routes: readonly Route[]): string {
  const rows = [
    ['NAME', 'PATTERN', 'FILE'],
    ...routes.map(({ name, alias, pattern, files }) =>
      [alias ? `${name} (${alias})` : name, pattern, files.join(', ')].map(printable),
    ),
  ]
  const widths = [0, 1].map((column) => rows.reduce((widest, row) => Math.max(widest, widthOf(row[column]!)), 0))
  const pad = (cell: string, column: number): string =>
    cell + ' '.repeat(Math.max(0, (widths[column] ?? 0) - widthOf(cell)))
  return rows.map((row) => row.map(pad).join('  ').trimEnd()).join('\n')
}

export const list: Command = (project, switches) => {
  const routes = project.usableRoutes()
  for (const warning of project.warnings) log.warn(warning)
  say(project.summary)
  if (switches.has('json')) printJson(routes.map(({ name, pattern, files }) => ({ name, pattern, files })))
  else print(table(routes))
  return 0
}
