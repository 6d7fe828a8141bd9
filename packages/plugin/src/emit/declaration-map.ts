import { SourceMap, type SourceMapSegment } from 'magic-string'

/** Where a route's name stands in the declaration, on one line or on several in a row. All count from 0. */
export interface Definition {
  line: number
  /** The column on each line. */
  starts: readonly number[]
  length: number
  /** Relative to the declaration. */
  file: string
}

/** The comment that sends go-to-definition from each name to the top of its route file. */
export function declarationMapComment(fileName: string, definitions: readonly Definition[]): string {
  const mappings: SourceMapSegment[][] = []
  for (const [source, { line, starts, length }] of definitions.entries()) {
    while (mappings.length < line) mappings.push([])
    // TypeScript takes the first segment at or after a position. The two without a source fence the name in, so that
    // Rename never carries an edit elsewhere in the declaration over to the route file.
    for (const start of starts)
      mappings.push([[start - 1], [start, source, 0, 0], [start + length, source, 0, 0], [start + length + 1]])
  }
  const map = new SourceMap({ file: fileName, sources: definitions.map(({ file }) => file), names: [], mappings })
  // Inline, so that one atomic write keeps the two in step.
  return `//# sourceMappingURL=data:application/json;charset=utf-8;base64,${Buffer.from(map.toString()).toString('base64')}\n`
}
