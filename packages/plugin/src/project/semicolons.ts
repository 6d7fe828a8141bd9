import fs from 'node:fs'
import path from 'node:path'
import { UNFORMATTED } from '../emit/text.ts'
import { isFile, isFolder } from '../support/file-system.ts'

const PRETTIER_CONFIG = /^(?:\.prettierrc(?:\.\w+)?|prettier\.config\.\w+|package\.json)$/
const SEMI = /\bsemi["']?\s*[:=]\s*(true|false)/

/** What the nearest Prettier config that speaks of semicolons says in its text. */
function prettierWantsSemicolons(folder: string): boolean {
  const names = isFolder(folder) ? fs.readdirSync(folder).filter((name) => PRETTIER_CONFIG.test(name)) : []
  const files = names.map((name) => path.join(folder, name)).filter(isFile)
  const said = SEMI.exec(files.map((file) => fs.readFileSync(file, 'utf8')).join('\n'))
  if (said) return said[1] === 'true'
  return folder === path.dirname(folder) || prettierWantsSemicolons(path.dirname(folder))
}

/**
 * Whether the real module's statements end in semicolons. Prettier adds or removes them even where it is told to ignore a
 * statement, so a module keeps the style that it has, and a new one takes Prettier's.
 */
export function usesSemicolons(file: string, existing: Buffer | undefined): boolean {
  const first = existing?.indexOf(UNFORMATTED) ?? -1
  if (existing && first >= 0) return existing.includes(';\n', first)
  try {
    return prettierWantsSemicolons(path.dirname(file))
  } catch {
    // A folder above the project may be closed to us.
    return true
  }
}
