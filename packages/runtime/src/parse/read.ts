import { eachPair } from './query.ts'
import { fieldOf, readValue, type Field, type Shape } from './shape.ts'
import type { StandardResult, StandardSchema } from './types.ts'

/** Reads a query with its `?`, or else some params. It answers as a Standard Schema does. */
export type Reader = (search: string, params?: Record<string, string>) => StandardResult | Promise<StandardResult>

/** @param own The route's type, if it has one that could be read. */
export function createReader(own: Shape | false | undefined, schema: StandardSchema | undefined): Reader {
  let described: Shape = {}
  try {
    // Without that option, one date makes zod describe no key at all.
    const options = { target: 'draft-07', libraryOptions: { unrepresentable: 'any' } }
    described = schema!['~standard'].jsonSchema!.input(options)
  } catch {
    // There is no schema, or it cannot describe itself.
  }
  const { properties, others, required = [], additionalProperties } = own || described
  const shapes = { ...others, ...described.properties, ...properties }
  const keys = Object.keys(shapes)
  const fields = keys.map((key) => fieldOf(shapes[key]!))
  const anyField = (additionalProperties || !own) && fieldOf(additionalProperties || {})

  return (search, params) => {
    const value: Record<string, any> = {}
    let issues: Map<string, { message: string; path: string[] }> | undefined
    const expect = (key: string, field: Field, expected = [...field.literals, ...field.types].join(' or ')): unknown =>
      (issues ??= new Map()).set(key, { message: `Expected ${expected} for "${key}"`, path: [key] })

    const add = (name: string | undefined, text: string | undefined): void => {
      const index = keys.indexOf(name!)
      const field = index < 0 ? anyField : fields[index]
      // An engine stores a key faster if it has seen that very string.
      const key = index < 0 ? name : keys[index]
      if (!field || !key || key === '__proto__') return
      const read = text === undefined ? expect(key, field, 'valid encoding') : readValue(field, text)
      const isRepeated = Object.hasOwn(value, key)
      // A form sends its blank inputs too.
      if (read === undefined && !text) return
      // A schema has the last word, since it may have a fallback.
      if (!schema && read === undefined) expect(key, field)
      if (!schema && isRepeated && !field.list) expect(key, field, 'one value')
      const item = read ?? text
      if (!isRepeated) value[key] = field.one ? item : [item]
      else if (!value[key].push?.(item)) value[key] = [value[key], item]
    }

    eachPair(search, add)
    for (const key in params) {
      const texts = fields[keys.indexOf(key)]?.one === false ? params[key]!.split('/') : [params[key]!]
      for (const text of texts) add(key, text.replace(/\udfff/gu, '/'))
    }
    for (const key of required) {
      const field = fields[keys.indexOf(key)]
      if (!field || Object.hasOwn(value, key)) continue
      if (field.none || field.list) value[key] = field.none ? null : []
      else if (!schema) expect(key, field)
    }
    return issues ? { issues: [...issues.values()] } : (schema?.['~standard'].validate(value) ?? { value })
  }
}
