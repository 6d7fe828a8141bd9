import { SourceMap, type SourceMapSegment } from 'magic-string'
import { memoize } from '../memoize.ts'
import type { RouteText } from './route-text.ts'

/**
 * The mappings of a route's lines. A source map counts each source from the one before, so routes that are laid out
 * alike share this text, and only a few dozen are ever encoded.
 * @param layout The step to the route's source, the length of its name, and the column of that name on each line.
 */
const mappingsOf = memoize((layout: string): string => {
  const [step = 0, length = 0, ...starts] = layout.split(',').map(Number)
  // TypeScript takes the first segment at or after a position. The two without a source fence the name in, so that
  // Rename never carries an edit elsewhere in the declaration over to the route file.
  const fenced = (start: number): SourceMapSegment[] => [
    [start - 1],
    [start, step, 0, 0],
    [start + length, step, 0, 0],
    [start + length + 1],
  ]
  return `${new SourceMap({ sources: [], names: [], mappings: [[], ...starts.map(fenced)] }).mappings};`
}, new Map())

/**
 * The comment that sends go-to-definition from each name to the top of its route file.
 * @param linesBefore The lines above the first route's declarations.
 */
export function declarationMapComment(fileName: string, linesBefore: number, texts: readonly RouteText[]): string {
  const sources: string[] = []
  let mappings = ';'.repeat(linesBefore)
  for (const { source, localName, keywords } of texts) {
    if (source === undefined) mappings += ';'.repeat(1 + keywords.length)
    else
      mappings += mappingsOf(
        `${sources.push(source) > 1 ? 1 : 0},${localName.length},${keywords.map(({ length }) => length).join()}`,
      )
  }
  const map = new SourceMap({ file: fileName, sources, names: [], mappings })
  // Inline, so that one atomic write keeps the two in step.
  return `//# sourceMappingURL=data:application/json;charset=utf-8;base64,${Buffer.from(map.toString()).toString('base64')}\n`
}
