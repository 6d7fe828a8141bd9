import { formatFinding, type Finding } from '../links/finding.ts'
import { failsBuild } from '../links/typed/judge.ts'
import type { Project } from '../project/project.ts'
import { compareText } from '../support/compare-text.ts'
import { FIX_HINT } from '../table/moved-names.ts'

/** Later links get one line each, so that all of a large rename can be read. */
const MOST_FRAMES = 20

/** Every stale link, and the command that mends them. Empty if there is none. */
export function describeStaleLinks(findings: readonly Finding[]): string {
  const sorted = findings.toSorted((a, b) => compareText(a.file, b.file) || a.line - b.line || a.column - b.column)
  // A file that is compiled in several parts, or for several environments, has each of its links once.
  const texts = [...new Set(sorted.map(formatFinding))]
  const shown = texts.map((text, index) => (index < MOST_FRAMES ? text : text.split('\n')[0]!))
  return texts.length > 0 ? [...shown, FIX_HINT].join('\n') : ''
}

/** What would fail a build in the app's own code, read with no bundler. */
export async function staleLinksInSource(project: Project): Promise<Finding[]> {
  // A Vite build that passes never needs these.
  const [{ TypedLinkScanner }, { isOwnCode, listOwnFiles }] = await Promise.all([
    import('../links/typed/scanner.ts'),
    import('../source/own-files.ts'),
  ])
  const scanner = new TypedLinkScanner(project)
  await scanner.scan(listOwnFiles(project.settings.root).filter(isOwnCode))
  return scanner.report(project.usableRoutes()).dead.filter(failsBuild)
}
