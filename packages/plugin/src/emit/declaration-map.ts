/** The folder in the root for what is generated but never committed. */
export const LOCAL_FOLDER = '.typed-paths'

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

/** A line of the declaration that declares a route's name, and where the route comes from. */
export interface MappedLine {
  /** Where the name starts, each time that the line declares it. */
  columns: readonly number[]
  length: number
  /** Relative to the root. */
  source: string | undefined
  /** Counting from 0. */
  line: number
}

/**
 * The map that sends go-to-definition from each name to its route. Each number in it counts from the one before.
 *
 * TypeScript takes the first segment at or after a position. Only the two ends of a name have a source, each with the
 * column before it, which is where TypeScript 7.0 looks. Segments without a source fence these in, so that Rename never
 * carries an edit elsewhere in the declaration over to the route file.
 *
 * @param file The declaration, relative to the root.
 */
export function declarationMap(file: string, firstLine: number, lines: readonly MappedLine[]): string {
  const sources = new Map<string, number>()
  let mappings = ';'.repeat(firstLine)
  let lastSource = 0
  let lastLine = 0
  for (const { columns, length, source, line } of lines) {
    if (source !== undefined) {
      const index = sources.get(source) ?? sources.set(source, sources.size).size - 1
      let step = vlq(index - lastSource) + vlq(line - lastLine)
      const inside = length < 4 ? `${vlq(length - 1)}AAA` : `C,${vlq(length - 3)},CAAA`
      let end = 0
      for (const column of columns) {
        mappings += `${end > 0 ? ',' : ''}${vlq(column - 2 - end)},C${step}A,CAAA,${inside},CAAA,C`
        end = column + length + 1
        step = 'AA'
      }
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
