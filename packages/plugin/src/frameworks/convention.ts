import type { Segment } from '../support/grammar.ts'

/** What a convention makes of one file. */
export interface RouteFile {
  segments: readonly Segment[]
  /** Orders the files of one URL. The page is 0, the default. */
  rank?: number
  /** Two files with the same URL shape and the same slot are an error. Without a slot, they make one route. */
  slot?: string
  /** Whether its URL ends in a slash, where the framework decides that for this route alone. */
  trailingSlash?: boolean | undefined
  /** The name by which the app's router knows it, such as a `name` in Vue Router. */
  routerName?: string | undefined
  /** Other URLs that it answers. They add no export. */
  aliases?: readonly (readonly Segment[])[] | undefined
}

/** The rules by which file names become URLs. It never touches the disk. */
export interface Convention {
  name: string
  /** With their dots. */
  extensions: readonly string[]
  /** With no framework to defer to, a doubtful name is an error rather than a warning. */
  strict?: boolean
  /**
   * @param file Relative to the routes folder, with forward slashes.
   * @throws A `NameError` if the framework rejects the name.
   */
  read(file: string, extensions: readonly string[]): RouteFile | undefined
  /** Picks the route files that only wrap others, where that depends on the other files. */
  findLayouts?(files: readonly string[], rankOf: (file: string) => number | undefined): Set<string>
}

/** A file name that makes no route. The message gives the cause and the fix; the caller adds the file. */
export class NameError extends Error {}

/** A name that its framework accepts, but that no pattern can express. */
export class UnsupportedName extends NameError {}

/** What `read` gives, as a list. It is empty for a name that the framework rejects, and so reports itself. */
export function unlessRejected<Result>(read: () => Result): Result[] {
  try {
    return [read()]
  } catch (error) {
    if (error instanceof NameError) return []
    throw error
  }
}
