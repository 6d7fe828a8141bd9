import { Lines } from '../../source/position.ts'
import { showLink, type FileLinks } from '../link.ts'
import { codeFrame, type Finding } from './finding.ts'
import type { LinkJudge } from './judge.ts'

/** A finding for each link that leads nowhere. */
export function findDeadLinks(files: readonly FileLinks[], judge: LinkJudge): Finding[] {
  return files.flatMap(({ file, source, links }) => {
    let lines: Lines | undefined
    return links.flatMap((link) => {
      const fault = judge.faultOf(link)
      if (fault === undefined) return []
      lines ??= new Lines(source.text)
      const { line, column } = lines.positionOf(link.start)
      const href = showLink(link)
      return {
        file,
        line,
        column,
        href,
        message: `${href} ${fault}`,
        frame: codeFrame(lines, line, column, link.end - link.start),
      }
    })
  })
}
