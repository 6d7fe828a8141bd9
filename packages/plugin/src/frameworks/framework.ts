import type { Convention } from './convention.ts'
import type { LinkRules } from './link-rules.ts'

/** One way in which a framework makes routes of files. */
export interface FileRouting {
  convention: Convention
  /** Its usual folders. The first that exists is the one. */
  folders: readonly string[]
}

/** All that is known of one framework. */
export interface Framework {
  name: string
  /** Packages that mean its file routing is in use, wherever the folder is. */
  packages: readonly string[]
  /** Packages that also work without file routing, and so count only when the usual folder is there. */
  libraries?: readonly string[]
  /** Frameworks whose packages this one brings along. */
  supersedes?: readonly string[]
  /** Several run side by side. */
  fileRouting: readonly FileRouting[]
  /** Packages that add an extension to the convention's. */
  extensionPackages?: Readonly<Record<string, string>>
  links: LinkRules
}
