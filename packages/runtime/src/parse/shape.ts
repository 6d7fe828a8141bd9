/**
 * As much of JSON Schema as tells how to read text, with three more types: `bigint`, `date`, and `path` for the text of
 * a catch-all. The plugin writes a route's types in it, so that one reader serves them and a schema's own description.
 */
export interface Shape {
  type?: string
  enum?: unknown[]
  const?: unknown
  anyOf?: Shape[]
  items?: Shape
  properties?: Record<string, Shape>
  /** The params that `PathParams` leaves out, which a schema may describe in its own way. */
  others?: Record<string, Shape>
  required?: string[]
  additionalProperties?: Shape
}

/** What one key can be, with its unions and lists flattened. */
export interface Field {
  types: string[]
  literals: unknown[]
  /** Whether it can be a single value, a list, or `null`. */
  one?: boolean
  list?: boolean
  none?: boolean
}

/** A shape that says nothing stands for text, or a list of it. */
export function fieldOf(shape: Shape, field: Field = { types: [], literals: [] }, isItem = false): Field {
  const { type, anyOf, items } = shape
  const literals = shape.enum ?? ('const' in shape ? [shape.const] : type === 'boolean' && [true, false])
  if (anyOf) for (const option of anyOf) fieldOf(option, field, isItem)
  else if (type === 'null') field.none = true
  else if (items) fieldOf(items, field, (field.list = true))
  else {
    field.one ||= !isItem
    field.list ||= !type && !literals
    if (literals) field.literals.push(...literals)
    else field.types.push(type ?? 'string')
  }
  return field
}

const DATE = /^((?:[+-]\d\d)?\d{4}-\d\d-(\d\d))(T\d\d:[\d:.]+(Z|[+-]\d\d:\d\d)?)?$/

/** The value that a text stands for, if the field has it. Text stays text wherever the field allows any. */
export function readValue({ types, literals }: Field, text: string): unknown {
  if (types.includes('string')) return text
  for (const literal of literals)
    if (`${literal as string}` === text || (literal === true && text === 'on')) return literal
  for (const type of types) {
    if (type === 'number' || type === 'integer') {
      const number = +text
      // Past 2^53, digits may be lost, and an id would turn into its neighbour.
      if (/^[\d.e+-]+$/i.test(text) && (Math.abs(number) < 2 ** 53 || `${number}` === text)) return number
    }
    if (type === 'bigint' && /^-?\d+$/.test(text)) return BigInt(text)
    // An encoded slash must not make a path that has `..` in it, or nothing.
    if (type === 'path' && !/(^|\/)\.\.?(\/|$)|^\/*$/.test(text)) return text
    const parts = type === 'date' && DATE.exec(text)
    // Engines take February 30 for a day in March.
    if (parts && (parts[2]! < '29' || new Date(parts[1]!).getUTCDate() > 28)) {
      // A time without a zone is UTC, so that a server and a browser agree.
      const date = new Date(parts[3] && !parts[4] ? text + 'Z' : text)
      if (!isNaN(date.getTime())) return date
    }
  }
  return undefined
}
