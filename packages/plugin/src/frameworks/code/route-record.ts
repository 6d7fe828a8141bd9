import { get, itemsOf, optionsOf, stringOf, truthOf } from '../../source/evaluate/index.ts'
import type { Dictionary, Option, Value } from '../../source/evaluate/index.ts'
import type { SyntaxNode } from '../../source/syntax.ts'
import type { Segment } from '../../support/grammar.ts'
import { UnsupportedName } from '../convention.ts'
import { belowVitesBase } from './base.ts'
import type { RouterDialect, RouteShape } from './dialect.ts'

/** One thing that a route's path can be. */
export interface OwnPath {
  /** If it is not known, as far as it is. */
  segments: readonly Segment[]
  /** `undefined` for a route with no path. */
  text: string | undefined
  value: Value
  isKnown: boolean
  /** Why no pattern can express it. */
  reason?: string
}

/** Where the text of a path is written. A copy of a route has the same. */
export const piecesOf = (path: Value): SyntaxNode[] => (path.kind === 'text' ? path.parts.map(({ at }) => at.node) : [])

/** The keys of a route object, or the props of a route element. */
export class RouteRecord implements Pick<RouteShape, 'has' | 'is'> {
  readonly fields: Dictionary
  readonly #dialect: RouterDialect

  constructor(fields: Dictionary, dialect: RouterDialect) {
    this.fields = fields
    this.#dialect = dialect
  }

  has(...keys: string[]): boolean {
    return this.fields.rest !== undefined || keys.some((key) => this.fields.properties.has(key))
  }

  is(key: string): boolean {
    return this.#optionsOf(key).some((option) => truthOf(option) !== false)
  }

  /** The known strings that a key can hold. */
  stringsOf(key: string | undefined): string[] {
    return this.#optionsOf(key).flatMap((option) => stringOf(option) ?? [])
  }

  /** What a key that holds a path, or a list of them, can be. */
  pathsOf(key: string): OwnPath[] {
    // What an unknown spread brings is the path only if the route names none.
    const own = this.#optionsOf(key)
    return (own.length > 0 || key !== 'path' ? own : optionsOf(get(this.fields, key)))
      .flatMap((option) =>
        option.kind === 'list' ? itemsOf(option).items.flatMap((item) => optionsOf(item.value)) : option,
      )
      .map((option) => this.#readPath(option))
  }

  /** Without those that only an unknown spread may bring. */
  #optionsOf(key: string | undefined): readonly Option[] {
    const { properties, rest } = this.fields
    const value = key === undefined ? undefined : properties.get(key)?.value
    const isFromRest = (option: Option): boolean =>
      option.kind === 'hole' && option.origin?.type === 'member' && option.origin.of === rest
    return value ? optionsOf(value).filter((option) => !isFromRest(option)) : []
  }

  #readPath(value: Option): OwnPath {
    const text = stringOf(value) ?? belowVitesBase(value)
    const isAbsent = value.kind === 'primitive' && !value.value
    if (text !== undefined || isAbsent) {
      try {
        return { value, isKnown: true, text, segments: this.#dialect.readPath(text, this) }
      } catch (error) {
        if (!(error instanceof UnsupportedName)) throw error
        return { ...this.#startOf(/^[\w/-]*/.exec(text!)![0]), value, isKnown: false, reason: error.message }
      }
    }
    const parts = value.kind === 'text' ? value.parts : []
    const known = parts.slice(
      0,
      Math.max(
        0,
        parts.findIndex(({ kind }) => kind === 'hole'),
      ),
    )
    return {
      ...this.#startOf(known.map((part) => (part.kind === 'piece' ? part.text : '')).join('')),
      value,
      isKnown: false,
    }
  }

  /** The whole segments at the start of a path whose end is not known. */
  #startOf(start: string): Pick<OwnPath, 'text' | 'segments'> {
    const text = start.slice(0, start.lastIndexOf('/') + 1)
    try {
      return { text, segments: text.length > 1 ? this.#dialect.readPath(text, { is: () => false }) : [] }
    } catch (error) {
      if (error instanceof UnsupportedName) return this.#startOf(/^[\w/-]*/.exec(text)![0])
      throw error
    }
  }
}
