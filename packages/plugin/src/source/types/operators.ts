import { LIMITS } from '../../support/limits.ts'
import {
  isNullish,
  isWithin,
  keysIn,
  listOf,
  literal,
  membersOf,
  union,
  unreadable,
  type Member,
  type Members,
  type Option,
  type Type,
} from './type.ts'

function merge(a: Members, b: Members): Members {
  const members = new Map(a.members)
  for (const [key, member] of b.members) {
    const other = members.get(key)
    const type = (): Type => intersect(typeOfMember(other!), typeOfMember(member))
    members.set(key, other ? { isOptional: other.isOptional && member.isOptional, type } : member)
  }
  const rest = a.rest && b.rest ? () => intersect(a.rest!(), b.rest!()) : (a.rest ?? b.rest)
  return { kind: 'object', members, rest }
}

function common(a: Option, b: Option): Type {
  if (a.kind === 'object' && b.kind === 'object') return [merge(a, b)]
  if (a.kind === 'object') return common(b, a)
  // `string & {}` is any string. With a required member, it is a brand, which promises a check that we cannot make.
  if (b.kind === 'object') {
    const isBrand = b.rest || [...b.members.values()].some(({ isOptional }) => !isOptional)
    return isBrand ? unreadable() : isNullish(a) ? [] : [a]
  }
  return isWithin(a, b) ? [a] : isWithin(b, a) ? [b] : []
}

export const intersect = (a: Type, b: Type): Type => union(a.flatMap((one) => b.map((other) => common(one, other))))

const typeOfMember = ({ isOptional, type }: Member): Type =>
  isOptional ? union([type(), [{ kind: 'undefined' }]]) : type()

/** `Owner[Index]` */
export function indexed(owner: Type, index: Type): Type {
  const at = (option: Option, key: Option): Type => {
    if (option.kind === 'list') return key.kind === 'number' ? option.item : unreadable()
    const member = membersOf([option]).members.get(keysIn([key])[0]!)
    return member ? typeOfMember(member) : unreadable()
  }
  return union(owner.flatMap((option) => index.map((key) => at(option, key))))
}

export function keyOf(type: Type): Type {
  const { members, rest } = membersOf(type)
  // A key of digits may be a number or a string, which is no longer known here.
  return rest ? unreadable() : [...members.keys()].flatMap((key) => (isNaN(+key) ? literal(key) : unreadable()))
}

/** A template whose holes each have a few literals. */
export function template(texts: readonly string[], holes: readonly Type[]): Type {
  let heads = [texts[0]!]
  for (const [index, hole] of holes.entries()) {
    if (heads.length * hole.length > LIMITS.options) unreadable()
    heads = heads.flatMap((head) => keysIn(hole).map((text) => head + text + texts[index + 1]))
  }
  return union(heads.map(literal))
}

/** A member with `?` or `-?`. */
export function withOptional(member: Member, isOptional: boolean): Member {
  const isStripped = member.isOptional && !isOptional
  return { isOptional, type: () => member.type().filter(({ kind }) => !isStripped || kind !== 'undefined') }
}

/** An object with these keys, among which `string` stands for all others. */
export function objectOf(keys: Type, memberFor: (key: Option) => Member): Type {
  const any = keys.find(({ kind }) => kind === 'string')
  const named = keys.filter((key) => key !== any).map((key) => [keysIn([key])[0]!, memberFor(key)] as const)
  return [{ kind: 'object', members: new Map(named), rest: any && memberFor(any).type }]
}

function mapMembers(type: Type, change: (member: Member, key: string) => Member | undefined): Members {
  const { members, rest } = membersOf(type)
  const changed = [...members].map(([key, member]) => [key, change(member, key)] as const)
  return { kind: 'object', members: new Map(changed.filter((entry): entry is [string, Member] => !!entry[1])), rest }
}

function omit(type: Type, keys: Type): Type {
  // Beside an index signature, `Omit` loses every named key.
  const isLost = (key: string): boolean => !!membersOf(type).rest || keysIn(keys).includes(key)
  return [mapMembers(type, (member, key) => (isLost(key) ? undefined : member))]
}

const recased = (change: (text: string) => string) => (type: Type) =>
  union(keysIn(type).map((text) => literal(change(text))))

const overlaps = (option: Option, type: Type): boolean => type.some((other) => isWithin(option, other))

/** The global types that can be read, by name. */
export const GLOBALS: ReadonlyMap<string, (first: Type, second: Type) => Type> = new Map<
  string,
  (first: Type, second: Type) => Type
>([
  ['Date', () => [{ kind: 'date' }]],
  ['Array', (item) => listOf(item)],
  ['ReadonlyArray', (item) => listOf(item)],
  ['Readonly', (type) => type],
  ['NonNullable', (type) => type.filter((option) => !isNullish(option))],
  ['Exclude', (type, others) => type.filter((option) => !overlaps(option, others))],
  ['Extract', (type, others) => type.filter((option) => overlaps(option, others))],
  ['Partial', (type) => [mapMembers(type, (member) => withOptional(member, true))]],
  ['Required', (type) => [mapMembers(type, (member) => withOptional(member, false))]],
  ['Omit', omit],
  ['Pick', (type, keys) => objectOf(keys, (key) => membersOf(type).members.get(keysIn([key])[0]!) ?? unreadable())],
  ['Record', (keys, value) => objectOf(keys, () => ({ isOptional: false, type: () => value }))],
  ['Lowercase', recased((text) => text.toLowerCase())],
  ['Uppercase', recased((text) => text.toUpperCase())],
])
