import { join, type Content } from './content.ts'

const DIGITS = 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/'

/** Five bits to a digit, the lowest first. The sixth bit says that more follow. */
const digitsOf = (bits: number): string => (bits < 32 ? DIGITS[bits]! : DIGITS[32 + (bits % 32)]! + digitsOf(bits >> 5))

/** A count as a source map writes it, with a sign bit of 0. Loading a library for this would take longer than using it. */
const vlq = (count: number): string => digitsOf(count * 2)

/**
 * Maps a route's name to the top of the next source. Each number counts from the one before.
 *
 * TypeScript takes the first segment at or after a position. The two without a source fence the name in, so that Rename
 * never carries an edit elsewhere in the declaration over to the route file.
 *
 * @param columns Where the name starts, on each line that declares it.
 */
export function mapName(columns: readonly number[], length: number): string {
  return columns.map((column, line) => `${vlq(column - 1)},C${vlq(line === 0 ? 1 : 0)}AA,${vlq(length)}AAA,C;`).join('')
}

/** Some files, as they stand in the map's list after another. */
export function mapSources(files: readonly string[]): Buffer {
  return Buffer.from(files.length > 0 ? `,${JSON.stringify(files).slice(1, -1)}` : '')
}

/**
 * The comment that sends go-to-definition from each name to its route file.
 * @param sources One file for each use of `mapName` in `mappings`.
 */
export function declarationMapComment(file: string, sources: Content, mappings: Content): Content {
  const name = JSON.stringify(file)
  // The file itself is the first source, so that every route's is one step on and their mappings can be shared.
  const map = join(
    `{"version":3,"file":${name},"sources":[${name}`,
    sources,
    '],"names":[],"mappings":"',
    mappings,
    '"}',
  )
  // Inline, so that one atomic write keeps the two in step.
  return join(
    '//# sourceMappingURL=data:application/json;charset=utf-8;base64,',
    Buffer.concat(map).toString('base64'),
    '\n',
  )
}
