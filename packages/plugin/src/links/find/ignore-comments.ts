import { Lines } from '../../source/position.ts'
import type { Link } from '../link.ts'

const IGNORE = 'typed-paths-ignore'
const IGNORE_AT_LINE_END = /(?:\/\/|\/\*|<!--)\s*typed-paths-ignore\b/
const IGNORE_ON_OWN_LINE = /^\s*\{?\s*(?:\/\/|\/\*|<!--)\s*typed-paths-ignore\b/

/** Drops the links that a comment on their line, or alone on the line above them or their element, asks to ignore. */
export function withoutIgnored(links: Link[], text: string): Link[] {
  if (!text.includes(IGNORE)) return links
  if (text.includes(`${IGNORE}-file`)) return []
  const lines = new Lines(text)
  return links.filter(({ start, site }) => {
    const [own = 0, owner = 0] = [start, site.ownerStart].map((offset) => lines.positionOf(offset).line)
    return (
      !IGNORE_AT_LINE_END.test(lines.at(own)!) &&
      ![own, owner].some((line) => IGNORE_ON_OWN_LINE.test(lines.at(line - 1) ?? ''))
    )
  })
}
