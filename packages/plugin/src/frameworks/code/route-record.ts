import { get, itemsOf, optionsOf, stringOf, truthOf } from '../../source/evaluate/index.ts'
import type { Dictionary, Hole, Lazy, Option, Place, Value } from '../../source/evaluate/index.ts'
import { nameOf, type SyntaxNode } from '../../source/syntax.ts'
import type { Segment } from '../../support/grammar.ts'
import { UnsupportedName } from '../convention.ts'
import { isSameCode, isVitesBase, splitStart } from './base.ts'
import type { RouterDialect, RouteShape } from './dialect.ts'

/** One thing that a route's path can be. */
export interface OwnPath {
  /** If it is not known, as far as it is. */
  segments: readonly Segment[]
  /** `undefined` for a route with no path. */
  text: string | undefined
  value: Value
  isKnown: boolean
  /** What an unknown value before `text` stands for. */
  start?: 'base' | 'parent' | undefined
  /** Why no pattern can express it. */
  reason?: string
}

/** Other keys are not evaluated, since that would parse each page. */
const PATH_KEY = /path|url|href|route|slug|^to$/i

/** Where the text of a path is written. A copy of a route has the same. */
export const piecesOf = (path: Value): SyntaxNode[] => (path.kind === 'text' ? path.parts.map(({ at }) => at.node) : [])

/** Where a route is declared: at its object or, if a helper made that, at the argument which gave the helper its path. */
export function declarationOf(at: Place, path: Value): Place {
  const piece = piecesOf(path).at(-1)
  const gives = ({ value }: Lazy): boolean => optionsOf(value).some((each) => piecesOf(each).includes(piece!))
  const { args = [] } = at.scope.invocation ?? {}
  // An argument that is a component is left unread, for the same reason.
  for (const argument of piece ? args.filter(({ at: { node } }) => !/^[A-Z][a-z]/.test(nameOf(node) ?? '')) : []) {
    const { value } = argument
    if (gives(argument)) return argument.at
    const own =
      value.kind === 'dictionary' && [...value.properties].some(([key, each]) => PATH_KEY.test(key) && gives(each))
    if (own) return value.at.scope.invocation === at.scope.invocation ? value.at : declarationOf(value.at, path)
  }
  return at
}

/** The keys of a route object, or the props of a route element. */
export class RouteRecord implements Pick<RouteShape, 'has' | 'is'> {
  readonly fields: Dictionary
  readonly #dialect: RouterDialect
  readonly #base: Hole | undefined

  /** @param base An unknown value that is the app's base wherever a path starts with it. */
  constructor(fields: Dictionary, dialect: RouterDialect, base?: Hole) {
    this.#base = base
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

  #afterStart(value: Option): Pick<OwnPath, 'text' | 'start'> {
    const { start, rest = '' } = splitStart(value) ?? {}
    if (start && (isVitesBase(start) || (this.#base && isSameCode(start, this.#base))))
      return { text: `/${rest}`, start: 'base' }
    const name = start?.origin?.type === 'member' && start.origin.key
    const isParent = name && this.#dialect.parentPath?.test(name) && /match/i.test(start.at.scope.module.source.text)
    return isParent ? { text: rest.replace(/^\//, ''), start: 'parent' } : { text: stringOf(value) }
  }

  #readPath(value: Option): OwnPath {
    const { text, start } = this.#afterStart(value)
    const isAbsent = value.kind === 'primitive' && !value.value
    if (text !== undefined || isAbsent) {
      try {
        return { value, isKnown: true, text, start, segments: this.#dialect.readPath(text, this) }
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
