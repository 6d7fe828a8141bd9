/** Bounds far above real use, past which the plugin refuses rather than hangs. docs/troubleshooting.md lists them. */
export const LIMITS = {
  routes: 50_000,
  /** Files and folders that one scan looks at. */
  entries: 200_000,
  folderDepth: 64,
  /** The type checker reads a segment one character at a time, and gives up near 1,000 steps. */
  patternLength: 900,
  sourceBytes: 5_000_000,
} as const
