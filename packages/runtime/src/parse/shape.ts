/**
 * As much of JSON Schema as tells how to read text, with three more types: `bigint`, `date`, and `path` for the text of
 * a catch-all. The plugin writes a route's types in it, so that one reader serves them and a schema's own description.
 */
export interface Shape {
  type?: AnyShape
  enum?: unknown[]
  const?: unknown
  anyOf?: AnyShape
  oneOf?: AnyShape
  default?: unknown
  /** Marks a value that the schema converts itself before it checks it, as `z.preprocess` does. */
  raw?: boolean
  items?: AnyShape
  properties?: Record<string, AnyShape>
  /** The params that `PathParams` leaves out, which a schema may describe in its own way. */
  others?: Record<string, AnyShape>
  required?: string[]
  additionalProperties?: AnyShape
}

/** The name of a type is short for `{ type }`, and a list for `{ anyOf }`. */
export type AnyShape = Shape | string | (Shape | string)[]

/** What one key can be, with its unions and lists flattened. */
export interface Field {
  types: string[]
  literals: unknown[]
  /** Whether it can be a single value, a list, or `null`. */
  one?: boolean
  list?: boolean
  none?: boolean
  raw?: boolean | undefined
}

/** A shape that says nothing stands for text. */
export function fieldOf(shapes: AnyShape, field: Field = { types: [], literals: [] }, isItem?: boolean): Field {
  for (const shape of [shapes].flat() as (Shape & string)[]) {
    const literals = shape.enum ?? (shape.const === undefined ? shape === 'boolean' && [true, false] : [shape.const])
    const inner = shape.anyOf ?? shape.type
    field.raw ||= shape.raw
    if (shape.items) fieldOf(shape.items, field, (field.list = true))
    else if (inner && !literals) fieldOf(inner, field, isItem)
    else if (shape === 'null') field.none = true
    else {
      field.one ||= !isItem
      if (literals) field.literals.push(...literals)
      else field.types.push(typeof shape === 'string' ? shape : 'string')
    }
  }
  return field
}

/** The value that a text stands for, if the field has it. Text stays text wherever the field allows any. */
export function readValue({ types, literals }: Field, text: string): unknown {
  if (types.includes('string')) return text
  for (const literal of literals)
    if (`${literal as string}` === text || (literal === true && text === 'on')) return literal
  for (const type of types) {
    if (type === 'number' || type === 'integer') {
      const number = +text
      // Past 2^53, digits may be lost, and an id would turn into its neighbour.
      if (/^[\d.e+-]+$/i.test(text) && (number * number < 2 ** 106 || `${number}` === text)) return number
    }
    if (type === 'bigint' && /^-?\d+$/.test(text)) return BigInt(text)
    // An encoded slash must not make a path that has `..` in it, or nothing.
    if (type === 'path' && !/\/\.\.?\/|^\/+$/.test(`/${text}/`)) return text
    const parts = type === 'date' && /^((?:[+-]\d\d)?\d{4}-\d\d-(\d\d))(T[\d:.]+(Z|[+ -]\d\d:\d\d)?)?$/.exec(text)
    // Engines take February 30 for a day in March.
    if (parts && (parts[2]! < '29' || new Date(parts[1]!).getUTCDate() > 28)) {
      // A time without a zone is UTC, so that a server and a browser agree.
      // The `+` of a zone has become a space, unless it was encoded.
      const date = new Date(parts[3] && !parts[4] ? text + 'Z' : text.replace(' ', '+'))
      if (!isNaN(date.getTime())) return date
    }
  }
  return undefined
}
