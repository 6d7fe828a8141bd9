import type { ExportName, RouteExports } from '../source/route-exports.ts'
import type { UrlType } from '../source/types/url-type.ts'
import type { Diagnostic } from '../support/diagnostics.ts'
import type { Segment, Token } from '../support/grammar.ts'
import type { NameChoices } from './words.ts'

/** One file's claim on one URL, or one entry of the `routes` option. */
export interface Entry {
  pattern: string
  segments: readonly Segment[]
  /** The params and catch-alls among them. */
  params: readonly Token[]
  /** The pattern without the names of its params. */
  shape: string
  names: NameChoices
  /** Relative to the root, with forward slashes. The `routes` option has none. */
  file: string | undefined
  /** The line of `file` that declares it, for a route in code. */
  line: number | undefined
  /** The module that renders it. For a route in code, that is not `file`. */
  page: string | undefined
  /** The folder or option that it comes from. Two sources never share a URL. */
  source: string
  rank: number
  slot: string | undefined
  trailingSlash: boolean | undefined
  routerName: string | undefined
  aliases: readonly (readonly Segment[])[] | undefined
  /** Those of `page`. */
  exports: RouteExports
  /** Whether it gives way to an earlier entry of another source for the same URLs, where others would conflict. */
  yields?: boolean
  /** The name that the `routes` option gives it. */
  pinnedName?: string
}

export interface Route {
  name: string
  alias: string | undefined
  pattern: string
  segments: readonly Segment[]
  /** The params and catch-alls among them. */
  params: readonly Token[]
  /** What it is made of, the page first. */
  entries: readonly Entry[]
  /** Relative to the root, with forward slashes, the page first. */
  files: readonly string[]
  /** The line of the first file that declares it, for a route in code. */
  line: number | undefined
  /** The module that renders it, relative to the root. */
  page: string | undefined
  /** Whether its URL ends in a slash, where that does not follow the app's setting. */
  trailingSlash: boolean | undefined
  /** For each export that the declaration needs, the first of the files that has it. */
  exportedBy: Readonly<Partial<Record<ExportName, string>>>
  /** What its `PathParams` and `PathQuery` say, if it has either. */
  urlTypes?: { params: UrlType | undefined; query: UrlType | undefined }
}

/** An app's routes as plain data, ordered by pattern. */
export interface RouteTable {
  routes: readonly Route[]
  diagnostics: readonly Diagnostic[]
}
