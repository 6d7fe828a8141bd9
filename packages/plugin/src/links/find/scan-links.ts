import type { Settings } from '../../options/settings.ts'
import type { PathSet } from '../../source/path-set.ts'
import { Lines } from '../../source/position.ts'
import { readSource, type Source } from '../../source/read-source.ts'
import { SyntaxFault } from '../../source/syntax.ts'
import { isMissing, reasonOf, UserError } from '../../support/errors.ts'
import type { FileLinks } from '../link.ts'
import { parseFile } from './parse-file.ts'
import { rulesFrom } from './rules.ts'
import { listSourceFiles } from './source-files.ts'

export interface LinkScan {
  /** The files that have links. */
  files: FileLinks[]
  /** A message for each file that could not be read. */
  unread: string[]
}

export interface ScanOptions {
  scope?: PathSet
  onProgress?: (done: number, total: number) => void
  /** Gets each file that parsed, also those without links. */
  onParsed?: (file: string, source: Source) => void
}

function describeFailure(file: string, source: Source | undefined, error: unknown): string {
  if (error instanceof SyntaxFault) {
    const { line, column } = new Lines(source!.text).positionOf(error.offset)
    return `${file}:${line}:${column} is passed over, since it does not parse: ${error.message}`
  }
  return `${file} is passed over, since ${error instanceof UserError ? error.message : `it cannot be read (${reasonOf(error)})`}.`
}

/** Finds the links in an app's source files. A file that cannot be read is named, and the rest are still read. */
export async function scanLinks(
  settings: Settings,
  { scope, onProgress, onParsed }: ScanOptions = {},
): Promise<LinkScan> {
  const { root } = settings
  const rules = rulesFrom(settings.links)
  const names = listSourceFiles(settings, scope)
  const scan: LinkScan = { files: [], unread: [] }
  for (const [done, file] of names.entries()) {
    onProgress?.(done, names.length)
    let source: Source | undefined
    try {
      source = readSource(`${root}/${file}`)
      if (source.encoding === 'legacy') throw new UserError('it is in a legacy code page. Save it as UTF-8')
      const parsed = await parseFile(root, file, source.text, rules)
      if (parsed.links.length > 0) scan.files.push({ file, source, links: parsed.links })
      onParsed?.(file, source)
    } catch (error) {
      if (!isMissing(error)) scan.unread.push(describeFailure(file, source, error))
    }
  }
  onProgress?.(names.length, names.length)
  return scan
}
