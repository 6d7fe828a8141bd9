import { call, get, optionsOf, plainOf, type Module, type Value } from '../source/evaluate/index.ts'

/** What a page says of the values that its params take. */
export interface StaticParams {
  /** Whether any other value gets a 404. */
  isClosed: boolean
  /** One record for each of its URLs, if they are all written out. A catch-all's value has slashes in it. */
  values: Record<string, string | undefined>[] | undefined
}

/** What an exported function gives. `undefined` if the page has no such export. */
export function resultOf(page: Module, name: string): Value | undefined {
  return page.source.text.includes(name) && page.findExport(name) ? call(page.exportOf(name), []) : undefined
}

function textOf(value: Value): string | undefined | null {
  const { data, unknownAt } = plainOf(value)
  if (unknownAt) return null
  const parts: unknown[] = [data ?? []].flat()
  return parts.every((part) => typeof part === 'string' || typeof part === 'number')
    ? parts.join('/') || undefined
    : null
}

/** The records of params that some objects stand for, unless any of them is not fully known. */
export function paramsFrom(objects: readonly Value[]): StaticParams['values'] {
  const records: NonNullable<StaticParams['values']> = []
  for (const object of objects.flatMap(optionsOf)) {
    if (object.kind !== 'dictionary' || object.rest) return undefined
    const entries = [...object.properties.keys()].map((key) => [key, textOf(get(object, key))] as const)
    if (entries.some(([, text]) => text === null)) return undefined
    records.push(Object.fromEntries(entries) as (typeof records)[number])
  }
  // An empty list is one that is filled where the evaluator does not see it, or at run time.
  return records.length > 0 ? records : undefined
}
