/** Bounds far above real use, past which the plugin refuses rather than hangs. docs/troubleshooting.md lists them. */
export const LIMITS = {
  routes: 50_000,
  /** Files and folders that one scan looks at. */
  entries: 200_000,
  folderDepth: 64,
  /** The type checker reads a segment one character at a time, and gives up near 1,000 steps. */
  patternLength: 900,
  sourceBytes: 5_000_000,
  /** Its parser is some ten times slower than the others. */
  markdownCharacters: 1_000_000,
  /** Code that may nest deeper is first tried in another process. The parser's stack holds at least twice as much. */
  depthWithoutTrial: 1_000,
  /** The time that a parser has for one file, and what is added for the file's size. */
  parseMs: 1_400,
  parseMsPerMegabyte: 2_000,
  /** Past each of these, the evaluator's answer is a hole. */
  expressionDepth: 300,
  callDepth: 32,
  /** Expressions evaluated for one answer. */
  steps: 500_000,
  /** The values that one expression can have. */
  options: 2_000,
  /** The items of one list, or the characters of one text. */
  valueSize: 100_000,
} as const
