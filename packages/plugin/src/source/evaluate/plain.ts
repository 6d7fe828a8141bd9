import { LIMITS } from '../../support/limits.ts'
import { stringOf } from './read-value.ts'
import { hole, Lazy, list, primitive, text, type Place, type Value } from './value.ts'

/** A value as data, or the place of the first thing in it that is not known. */
export type Plain = { data: unknown; unknownAt?: undefined } | { data?: undefined; unknownAt: Place }

/** A value as plain data, if it can be only one and holds no function. */
export function plainOf(whole: Value): Plain {
  let unknownAt: Place | undefined
  let size = 0
  const convert = (value: Value, depth: number): unknown => {
    if (unknownAt) return undefined
    if (depth <= LIMITS.callDepth && ++size <= LIMITS.valueSize) {
      if (value.kind === 'primitive') return value.value
      const string = stringOf(value)
      if (string !== undefined) return string
      if (value.kind === 'list' && value.isExact) return value.items.map((item) => convert(item.value, depth + 1))
      if (value.kind === 'dictionary' && !value.rest)
        return Object.fromEntries([...value.properties].map(([key, item]) => [key, convert(item.value, depth + 1)]))
    }
    unknownAt = value.at
    return undefined
  }
  const data = convert(whole, 0)
  return unknownAt ? { unknownAt } : { data }
}

/** Data as a value. A function becomes a hole. */
export function valueFrom(data: unknown, at: Place): Value {
  const lazy = (item: unknown): Lazy => new Lazy(at, () => valueFrom(item, at))
  if (typeof data === 'string') return data.length > LIMITS.valueSize ? hole(at) : text(data, at)
  if (typeof data === 'function' || typeof data === 'symbol') return hole(at)
  if (typeof data !== 'object' || data === null || data instanceof RegExp) return primitive(data as never, at)
  if (Array.isArray(data)) return list(data.map(lazy), true, at)
  return { kind: 'dictionary', at, properties: new Map(Object.entries(data).map(([key, item]) => [key, lazy(item)])) }
}

/** Runs one of the language's own pure functions, if all that it is given is known. */
export function computeFrom(
  args: readonly Value[],
  at: Place,
  compute: (...data: never[]) => unknown,
): Value | undefined {
  const plain = args.map(plainOf)
  if (plain.some(({ unknownAt }) => unknownAt)) return undefined
  try {
    return valueFrom(compute(...(plain.map(({ data }) => data) as never[])), at)
  } catch {
    return undefined
  }
}
