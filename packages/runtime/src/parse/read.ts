import { decode } from './decode.ts'
import { fieldOf, readValue, type Field, type Shape } from './shape.ts'
import type { StandardResult, StandardSchema } from './types.ts'

/** Reads a query without its `?`, or else some params. It answers as a Standard Schema does. */
export type Reader = (query: string, params?: Record<string, string>) => StandardResult | Promise<StandardResult>

/** A schema's own JSON Schema, or nothing if it cannot describe itself. */
function describe(schema: StandardSchema | undefined): Shape {
  // Both options are zod's. Without the first, one date makes it describe no key at all.
  const libraryOptions = {
    unrepresentable: 'any',
    override: (each: { zodSchema: { in?: { type: string } }; jsonSchema: Shape }) =>
      (each.jsonSchema.raw ||= each.zodSchema.in?.type === 'transform'),
  }
  try {
    return schema!['~standard'].jsonSchema!.input({ target: 'draft-07', libraryOptions })
  } catch {
    return {}
  }
}

/**
 * @param own The route's type, if it has one that could be read.
 * @param described What the schema says of itself.
 * @param convertsAll Whether to convert even the values that the schema may want as text.
 */
export function createReader(
  own: Shape | false | undefined,
  schema?: StandardSchema,
  described: Shape = describe(schema),
  convertsAll?: boolean,
): Reader {
  // Of a union of objects, the first member whose types fit the URL says how to read it.
  const members = (described.oneOf ?? described.anyOf) as Shape[] | undefined
  if (members) {
    return (...args) => {
      const fitting = members.find((member) => !(createReader(member, undefined, {})(...args) as StandardResult).issues)
      return createReader(own, schema, fitting ?? members[0])(...args)
    }
  }

  const shape = own || described
  const shapes = { ...shape.others, ...described.properties, ...shape.properties }
  const keys = Object.keys(shapes)
  const inSchema = (key: string): Shape => (described.properties?.[key] ?? {}) as Shape
  let givesText: boolean | undefined
  const fields = keys.map((key) =>
    fieldOf(!convertsAll && fieldOf(inSchema(key)).raw && (givesText = true) ? {} : shapes[key]!),
  )
  const anyField = fieldOf(shape.additionalProperties || {})

  // A schema has the last word, since it may have a fallback.
  const isStrict = own && !schema

  return (query, params) => {
    const value: Record<string, any> = {}
    let issues: Record<string, { message: string; path: string[] }> | undefined
    const expect = (key: string, field: Field, expected = [...field.literals, ...field.types].join(' or ')): object =>
      ((issues ??= {})[key] = { message: `Expected ${expected} for "${key}"`, path: [key] })

    const add = (key: string | undefined, text: string | undefined): void => {
      const index = keys.indexOf(key!)
      const field = fields[index] ?? anyField
      const isForeign = index < 0 && own && !own.additionalProperties
      // Use the shape's own copy of the key: engines set a property faster by a string that they have interned.
      key = keys[index] ?? key
      if (!key || key === '__proto__' || (isForeign && !(schema && text))) return
      let item = text === undefined ? expect(key, field, 'valid encoding') : readValue(field, text)
      if (item === undefined) {
        // A form sends its blank inputs too.
        if (!text) return
        if (isStrict) expect(key, field)
        item = text
      }
      if (!Object.hasOwn(value, key)) value[key] = field.one ? item : [item]
      else if (isStrict && !field.list) expect(key, field, 'one value')
      else if (!value[key].push?.(item)) value[key] = [value[key], item]
      // Hide a key that the route's type lacks, so that only a schema which names it can read it.
      if (isForeign) Object.defineProperty(value, key, { enumerable: false })
    }

    // `split` takes twice as long. `& 0xffff` turns the -1 of "not found" into 65535, past the end of any URL read
    // here.
    for (let start = 0, end; start < query.length; start = end + 1) {
      const pair = query.slice(start, (end = query.indexOf('&', start) & 0xffff))
      const equals = pair.indexOf('=') & 0xffff
      add(decode(pair.slice(0, equals)), decode(pair.slice(equals + 1)))
    }
    for (const key in params) {
      // Only a list is split.
      for (const text of fields[keys.indexOf(key)]?.one === false ? params[key]!.split('/') : [params[key]!])
        add(key, text.replace(/\udfff/gu, '/'))
    }
    for (const key of shape.required ?? []) {
      const field = fields[keys.indexOf(key)] ?? anyField
      if (Object.hasOwn(value, key) || 'default' in inSchema(key)) continue
      if (field.none) value[key] = null
      else if (field.list) value[key] = []
      else if (isStrict) expect(key, field)
    }
    const result = issues ? { issues: Object.values(issues) } : (schema?.['~standard'].validate(value) ?? { value })
    // Some preprocessing only tidies a value, such as by dropping a blank, and still needs it converted.
    return givesText && (result as StandardResult).issues
      ? createReader(own, schema, described, true)(query, params)
      : result
  }
}
