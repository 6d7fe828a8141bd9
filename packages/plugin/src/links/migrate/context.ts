import type { Interpolation } from '../spelling.ts'
import type { Literal } from './literal.ts'
import type { HoleType } from './hole-types.ts'
import type { LinkResolver } from './resolve-link.ts'
import type { Specifier } from './specifiers.ts'

/** What all files of one migration share. Files are relative to the root. */
export interface MigrationContext {
  resolver: LinkResolver
  /** Whether a link is for something other than a route, and so none of `migrate`'s business. */
  isElsewhere: (link: Literal) => boolean
  /** Why a link must stay, for what the rest of the app does with it. */
  appObstacle: (file: string, link: Literal) => string | undefined
  typeOf: (file: string, hole: Interpolation) => HoleType
  /** Whether the place of a link has a type that a built URL would not fit. */
  refusesString: (file: string, link: Literal) => boolean
  /** The app's own components that take patterns. */
  typedLinks: ReadonlySet<string>
  specifierFor: (file: string) => Specifier
  usesTypeScript: boolean
  /** The `numbers` option. */
  takesNumbers: boolean
}
