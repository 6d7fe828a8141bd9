// The one model of a link, for `check`, `--fix`, `migrate` and the lint rule.
import type { SourceFile } from '../source/source-file.ts'
import type { SyntaxNode } from '../source/syntax.ts'
import type { Spelling } from './spelling.ts'

/** Code as it stands in a file. Its node has the span, so it can be shown or rewritten. */
export interface Written {
  source: SourceFile
  node: SyntaxNode
}

/** A string, or the text between two holes of a template, and where it stands in a `LinkUrl`'s `url`. */
export interface UrlPart extends Written {
  from: number
  to: number
  /** Whether a helper or a component put it around what its caller gave. */
  isWrapping: boolean
}

/** One URL that a link can be. `a ? '/x' : '/y'` can be two. */
export interface LinkUrl extends Spelling {
  /** With `HOLE` for each value that is not known, and without what `start` stands for. */
  url: string
  /** A cache key: URLs that share it get the same answer. */
  key: string
  /**
   * What it starts with: a slash, the app's base, the page's own origin, a hole before a slash, a relative path,
   * another site, a typed link, or a hole that may be anything.
   */
  start: 'slash' | 'base' | 'origin' | 'prefix' | 'relative' | 'elsewhere' | 'typed' | 'unknown'
  /** The code of the hole that it starts with. */
  prefix: string | undefined
  /** Whether the prefix may be empty, as in `${server ?? ''}/users`. */
  mayBeBare?: boolean
  /** The texts that its path is made of. They may stand in other files than the link. */
  written: UrlPart[]
}

/**
 * How surely a slot holds one of the app's links.
 * - `sure`: a known place for links, such as `<a href>` or `navigate(…)`.
 * - `likely`: a key such as `{ href }`. It is a link unless its value is only part of a longer one.
 * - `request`: `fetch(…)` and the like. It is a link if the app has handlers there.
 * - `client`: an API's client, such as `api.get(…)`. Its paths often mirror the pages, but are for another server.
 * - `possible`: any other name. It is a link if the app's other values under that name are.
 */
export type Strength = 'sure' | 'likely' | 'request' | 'client' | 'possible'

/** The name in a link such as `{ name: 'kettle', params: { id } }`. */
export interface RouteName extends Written {
  name: string
  /** The keys of its `params`, if they are all known. */
  params: string[] | undefined
}

/** An expression that may be a link, and the slot that holds it. */
export interface Link extends Written {
  /** `html` is an attribute inside a string. */
  kind: 'attribute' | 'key' | 'argument' | 'assignment' | 'variable' | 'result' | 'comparison' | 'html'
  /** Of the attribute, key or variable, or of the function that takes or returns it: `router.push`. */
  name: string
  /** The element, object, call or statement. */
  owner: SyntaxNode
  strength: Strength
  urls: LinkUrl[]
  routeNames: RouteName[]
  /** The slots inside the app's own components and helpers that it ends in. */
  sinks: SyntaxNode[]
}
