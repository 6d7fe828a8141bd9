import {
  choice,
  derived,
  hole,
  Lazy,
  mapOptions,
  optionsOf,
  primitive,
  type Hole,
  type List,
  type Option,
  type Place,
  type Value,
} from './value.ts'

/** The string that a value is, if it can be only one. */
export function stringOf(value: Value): string | undefined {
  if (value.kind === 'choice') {
    const [first, ...others] = value.options.map(stringOf)
    return others.every((other) => other === first) ? first : undefined
  }
  if (value.kind !== 'text') return undefined
  let joined = ''
  for (const part of value.parts) {
    if (part.kind === 'hole') return undefined
    joined += part.text
  }
  return joined
}

export const isNullish = (value: Value): boolean => value.kind === 'primitive' && value.value == null

export const isContainer = ({ kind }: Value): boolean => kind === 'list' || kind === 'dictionary'

/** Whether a value is truthy, if that is known. */
export function truthOf(value: Value): boolean | undefined {
  if (value.kind === 'choice') {
    const [first, ...others] = value.options.map(truthOf)
    return others.every((other) => other === first) ? first : undefined
  }
  if (value.kind === 'primitive') return Boolean(value.value)
  if (value.kind !== 'text') return value.kind === 'hole' ? undefined : true
  if (value.parts.some((part) => part.kind === 'piece' && part.text)) return true
  return stringOf(value) === '' ? false : undefined
}

function memberOf(value: Option, key: string | undefined, at: Place): Value {
  const missing = primitive(undefined, at)
  if (value.kind === 'hole') return derived({ type: 'member', of: value, key }, at)
  if (value.kind === 'primitive') return missing
  if (value.kind === 'dictionary') {
    if (value.module && key !== undefined) return value.module.exportOf(key, at)
    const own = key === undefined ? [...value.properties.values()] : [value.properties.get(key) ?? []].flat()
    if (key !== undefined && own[0]) return own[0].value
    return choice([...own.map((each) => each.value), value.rest ? memberOf(value.rest, key, at) : missing], at)
  }
  if (value.kind !== 'list') return hole(at)
  if (key === 'length') return value.isExact ? primitive(value.items.length, at) : hole(at)
  if (key !== undefined && !/^\d+$/.test(key)) return hole(at)
  if (key !== undefined && value.isExact) return value.items[Number(key)]?.value ?? missing
  return choice([anyItemOf(value, at), missing], at)
}

/** A member of a value. Without a key, any of them. */
export function get(value: Value, key: string | undefined, at: Place = value.at): Value {
  return mapOptions(value, at, (option) => memberOf(option, key, at))
}

/** What a value holds as a list. If it is one of several lists, the items of them all. */
export function itemsOf(value: Value, at: Place = value.at): Pick<List, 'items' | 'isExact'> {
  if (value.kind === 'list') return value
  const items = optionsOf(value).flatMap((option) => {
    if (option.kind === 'list') return option.items
    return option.kind === 'primitive'
      ? []
      : new Lazy(at, () => (option.kind === 'hole' ? get(option, undefined, at) : hole(at)))
  })
  return { items: [...new Set(items)], isExact: false }
}

/** Any item of a list. An empty one may be filled by other code, so its item is a hole. */
export function anyItemOf(value: Value, at: Place): Value {
  const items = itemsOf(value, at).items.map((item) => item.value)
  return items.length > 0 ? choice(items, at) : hole(at)
}

/** Something from outside the app. A global has no `from`. */
export interface External {
  from: string | undefined
  /** With its members, as in `process.env.HOME`. A module itself is `default`, and has its members under their own names. */
  name: string
}

/** The import or global that a value is, under whatever name the app has for it. */
export function externalOf(value: Value): External | undefined {
  const origin = value.kind === 'hole' ? value.origin : undefined
  if (origin?.type === 'global') return { from: undefined, name: origin.name }
  if (origin?.type === 'import') return { from: origin.from, name: origin.name === '*' ? 'default' : origin.name }
  const owner = origin?.type === 'member' && origin.key !== undefined && externalOf(origin.of)
  return owner
    ? { from: owner.from, name: owner.name === 'default' ? origin.key! : `${owner.name}.${origin.key}` }
    : undefined
}

/** The function from outside the app, and its arguments, whose result a value is. `new` counts as a call. */
export function externalCallOf(value: Value): (External & { args: readonly Lazy[] }) | undefined {
  const origin = value.kind === 'hole' ? value.origin : undefined
  const callee = origin?.type === 'call' && externalOf(origin.of)
  return callee ? { ...callee, args: origin.args } : undefined
}

/** The hole that a chain of members and calls starts from. */
export function rootOf(value: Hole): Hole {
  return value.origin?.type === 'member' || value.origin?.type === 'call' ? rootOf(value.origin.of) : value
}
