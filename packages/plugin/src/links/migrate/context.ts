import type { Link } from '../link.ts'
import type { TypeOfHole } from './hole-types.ts'
import type { LinkResolver } from './resolve-link.ts'

/** What all files of one migration share. */
export interface MigrationContext {
  resolver: LinkResolver
  /** Whether a link is for something other than a route, and so none of `migrate`'s business. */
  isElsewhere: (link: Link) => boolean
  typeOf: TypeOfHole
  /** The app's own components that take patterns. */
  typedLinks: ReadonlySet<string>
  /** What a file imports the paths from. */
  specifierFor: (file: string) => string
  usesTypeScript: boolean
}
