/** The folder in the root for what is generated but never committed. */
const LOCAL_FOLDER = '.typed-paths'

/**
 * Where the map of a declaration is; both are relative to the root. A map's positions are one line of text, which any two
 * branches would both change, so it stays out of the declaration and out of Git.
 */
export const mapFileOf = (file: string): string => `${LOCAL_FOLDER}/${file.replaceAll('/', '-')}.map`

const DIGITS = 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/'

/** Five bits to a digit, the lowest first. The sixth bit says that more follow. */
const digitsOf = (bits: number): string => (bits < 32 ? DIGITS[bits]! : DIGITS[32 + (bits % 32)]! + digitsOf(bits >> 5))

/** A number as a source map writes it, with its sign last. Loading a library for this would take longer than using it. */
const vlq = (number: number): string => digitsOf(number < 0 ? 1 - number * 2 : number * 2)

/** A line's segments, on either side of the step from the source of the line before to its own. */
export type Segments = readonly [before: string, after: string]

/**
 * Maps some columns of a line, in ascending order, to one place. Each number counts from the one before.
 *
 * TypeScript takes the first segment at or after a position, and version 7.0 looks one column earlier. Segments without a
 * source fence each column in, so that Rename never carries an edit elsewhere in the declaration over to the route file.
 */
export function mapColumns(columns: readonly number[]): Segments {
  let last = columns[0]!
  let after = 'A,CAAA'
  for (const column of columns.slice(1)) {
    const gap = column - last
    after += gap > 3 ? `,C,${vlq(gap - 3)},CAAA,CAAA` : `,${vlq(gap - 1)}AAA,CAAA`
    last = column
  }
  return [`${vlq(columns[0]! - 2)},C`, `${after},C`]
}

/** A line of the declaration that declares a route, and where the route comes from. */
export interface MappedLine {
  segments: Segments
  /** Relative to the root. */
  source: string | undefined
  /** Counting from 0. */
  line: number
}

/**
 * The map that sends go-to-definition from each name to its route.
 * @param file The declaration, relative to the root.
 */
export function declarationMap(file: string, firstLine: number, lines: readonly MappedLine[]): string {
  const sources = new Map<string, number>()
  let mappings = ';'.repeat(firstLine)
  let lastSource = 0
  let lastLine = 0
  for (const { segments, source, line } of lines) {
    if (source !== undefined) {
      const index = sources.get(source) ?? sources.set(source, sources.size).size - 1
      mappings += segments.join(vlq(index - lastSource) + vlq(line - lastLine))
      lastSource = index
      lastLine = line
    }
    mappings += ';'
  }
  return JSON.stringify({
    version: 3,
    file: `../${file}`,
    sourceRoot: '..',
    sources: [...sources.keys()],
    names: [],
    mappings,
  })
}
