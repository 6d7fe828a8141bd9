import type { Span, SyntaxNode } from '../../source/syntax.ts'
import type { Interpolation, Spelling } from '../spelling.ts'

/** A string or template that starts with a single slash, and that is a link. */
export interface Literal extends Span, Spelling {
  holes: Interpolation[]
  /** How it is written, which decides what can take its place. The span includes its quotes. */
  form: 'expression' | 'braced-attribute' | 'vue-attribute'
  site: Site
}

/** What stands around a link. */
export interface Site {
  /** The attribute or property that holds it, or the function that takes it. */
  name: string
  /** Where its element, object or call starts. */
  ownerStart: number
  /** The element or component, if it is in an attribute. */
  tag?: string | undefined
  /** The other attributes or properties beside it. */
  siblings: readonly string[]
  /** The quote of the Vue attribute that it stands in. */
  outerQuote?: string | undefined
  /** Where the name of a plain Vue attribute starts. */
  nameStart?: number | undefined
  /** Whether it stands in no known place for links, as a constant or a helper's result does. */
  isIndirect?: boolean
  /** Why it cannot be rewritten, where the syntax alone says so. */
  obstacle?: string | undefined
}

/** A script, whole file or block. Its nodes count from `offset`. */
export interface Script extends Span {
  program: SyntaxNode
  offset: number
  isTyped: boolean
  /** Whether the markup can use what it imports. */
  reachesMarkup: boolean
}

/** What a parser found in one file. */
export interface ParsedFile {
  links: Literal[]
  scripts: Script[]
}

/** Whether a link stands on a plain element, as opposed to a component, an object or a call. */
export const isOnElement = ({ site }: Literal): boolean => /^[a-z]+$/.test(site.tag ?? '')
