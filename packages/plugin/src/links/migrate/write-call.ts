import { propertyKey, quote, templateText } from '../../emit/text.ts'
import type { Interpolation } from '../spelling.ts'
import { STAND_IN, type Call } from './resolve-link.ts'

/** How to write a call in one place. */
export interface Style {
  /** The local name of the paths module. */
  namespace: string
  quoteMark: string
  /** Hides what would end the markup around the code, such as the quote of a Vue attribute. */
  escape: (code: string) => string
  holes: readonly Interpolation[]
  /** Whether a hole's value can be passed as it is. */
  fits: (hole: Interpolation, place: 'param' | 'query' | 'hash') => boolean
}

function template(text: string, style: Style, writeHole: (hole: Interpolation) => string): string {
  const parts = text
    .split(STAND_IN)
    .map((part, index) =>
      index % 2 === 1 ? `\${${writeHole(style.holes[Number(part)]!)}}` : style.escape(templateText(part)),
    )
  return parts.join('')
}

function writeValue(text: string, place: 'param' | 'query' | 'hash', style: Style): string {
  const [before, number, after, ...more] = text.split(STAND_IN)
  if (number === undefined) return style.escape(quote(text, style.quoteMark))
  if (before || after || more.length > 0) return `\`${template(text, style, ({ code }) => code)}\``
  const hole = style.holes[Number(number)]!
  return style.fits(hole, place) ? hole.code : `String(${hole.code})`
}

function writeObject(entries: readonly (readonly [key: string, code: string])[], style: Style): string {
  const properties = entries.map(([key, code]) => {
    const written =
      key === '__proto__' ? `[${quote(key, style.quoteMark)}]` : style.escape(propertyKey(key, style.quoteMark))
    return key === code && written === key ? key : `${written}: ${code}`
  })
  return properties.length > 0 ? `{ ${properties.join(', ')} }` : '{}'
}

/** The call that replaces a link. It says `userById` and not `user`, since a new route can take the short name. */
export function writeCall({ route, params, query, hash, tail }: Call, style: Style): string {
  const paramEntries = Object.entries(params).map(([name, value]) => [name, writeValue(value, 'param', style)] as const)
  const queryEntries = Object.entries(query).map(([key, value]) => {
    const values = [value].flat().map((each) => writeValue(each, 'query', style))
    return [key, Array.isArray(value) ? `[${values.join(', ')}]` : values[0]!] as const
  })
  const extras: [string, string][] = []
  if (queryEntries.length > 0) extras.push(['query', writeObject(queryEntries, style)])
  if (hash) extras.push(['hash', writeValue(hash, 'hash', style)])
  const objects = extras.length > 0 ? [paramEntries, extras] : paramEntries.length > 0 ? [paramEntries] : []
  const call = `${style.namespace}.${route.name}(${objects.map((entries) => writeObject(entries, style)).join(', ')})`
  return tail
    ? `\`\${${call}}${template(tail, style, ({ code, isEncoded }) => (isEncoded ? `encodeURIComponent(${code})` : code))}\``
    : call
}
