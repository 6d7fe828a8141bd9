import type { KeyType, UrlType } from '../source/types/url-type.ts'
import type { Route } from '../table/types.ts'
import { propertyKey, quote } from './text.ts'

/** What `parse` is told of a route's params or query: code for the runtime, and a type for the checker. */
export interface Told {
  shape?: string | undefined
  type?: string | undefined
}

// Where one text can stand for two values, the earlier of these wins.
const ORDER = ['string', 'number', 'bigint', 'date', 'boolean']
const inOrder = (a: string, b: string): number => ORDER.indexOf(a) - ORDER.indexOf(b)

function literalOf(value: string | number | bigint | boolean): string {
  return typeof value === 'string' ? quote(value) : typeof value === 'bigint' ? `${value}n` : String(value)
}

const anyOf = (shapes: readonly string[]): string => (shapes.length > 1 ? `[${shapes.join(', ')}]` : shapes[0]!)

// A plain `__proto__` key would set the prototype.
const objectOf = (entries: readonly (readonly [string, string])[]): string =>
  `{ ${entries.map(([key, value]) => `${key === '__proto__' ? `['${key}']` : propertyKey(key)}: ${value}`).join(', ')} }`

/** @param text The type that `string` is read as. */
function shapeOf({ options, isOne, isList, isNullable, isRequired }: KeyType, text = 'string'): string {
  const values = options.flatMap((option) => (option.kind === 'literal' ? option.value : []))
  const isBoolean = values.length === 2 && values.every((value) => typeof value === 'boolean')
  const literals = values.sort((a, b) => inOrder(typeof a, typeof b)).map(literalOf)
  const types = options.flatMap(({ kind }) => (kind === 'literal' ? [] : kind)).sort(inOrder)
  const singles = [
    ...(literals.length > 0 ? [isBoolean ? "'boolean'" : `{ enum: [${literals.join(', ')}] }`] : []),
    ...types.map((type) => quote(type === 'string' ? text : type)),
  ]
  return anyOf([
    ...(isOne ? singles : []),
    ...(isList ? [`{ items: ${anyOf(singles)} }`] : []),
    ...(isNullable && isRequired ? ["'null'"] : []),
  ])
}

function refuse(name: string, key: string | undefined): Told {
  return { shape: 'false', type: quote(key === undefined ? name : `the key ${key} of ${name}`) }
}

export function tellQuery(type: UrlType | undefined): Told {
  if (!type) return {}
  if (!type.keys) return refuse('PathQuery', type.unreadableKey)
  const keys = [...type.keys]
  const required = keys.filter(([, { isRequired }]) => isRequired).map(([key]) => quote(key))
  const members = [
    keys.length > 0 && `properties: ${objectOf(keys.map(([key, each]) => [key, shapeOf(each)]))}`,
    required.length > 0 && `required: [${required.join(', ')}]`,
    type.rest && `additionalProperties: ${shapeOf(type.rest)}`,
  ]
  return { shape: `{ ${members.filter(Boolean).join(', ')} }`, type: 'true' }
}

export function tellParams({ params, urlTypes }: Route): Told {
  const type = urlTypes?.params
  if (type && !type.keys) return refuse('PathParams', type.unreadableKey)
  const declared = new Map<string, string>()
  const others = new Map<string, string>()
  for (const { sigil, text: name } of params) {
    const key = type?.keys.get(name) ?? type?.rest
    const isList = !!key?.isList && (sigil === '*' || !key.isOne)
    const text = sigil === '*' && !isList ? 'path' : 'string'
    if (!key) others.set(name, quote(text))
    else if (isList && sigil !== '*') return refuse('PathParams', name)
    // A list holds all that a catch-all's text can, and a slash within a segment too. The pattern says what is required.
    else declared.set(name, shapeOf({ ...key, isOne: !isList, isList, isRequired: false }, text))
  }
  if (declared.size === 0 && !params.some(({ sigil }) => sigil === '*')) return {}
  const members = Object.entries({ properties: declared, others }).filter(([, { size }]) => size > 0)
  const typed = [...declared.keys()].map((name) => `${propertyKey(name)}: true`)
  return {
    shape: objectOf(members.map(([member, shapes]) => [member, objectOf([...shapes])])),
    type: typed.length > 0 ? `{ ${typed.join('; ')} }` : undefined,
  }
}
