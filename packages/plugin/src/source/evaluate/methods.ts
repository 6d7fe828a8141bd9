import { LIMITS } from '../../support/limits.ts'
import { call } from './call.ts'
import { concat, gathered } from './combine.ts'
import { computeFrom } from './plain.ts'
import { externalOf, get, isContainer, itemsOf, stringOf, truthOf } from './read-value.ts'
import {
  choice,
  hole,
  Lazy,
  list,
  optionsOf,
  primitive,
  ready,
  text,
  type Hole,
  type List,
  type Option,
  type Place,
  type Text,
  type Value,
} from './value.ts'

type Items = Pick<List, 'items' | 'isExact'>
type ListMethod = (self: Items, args: readonly Lazy[], at: Place) => Value

/** What a callback gives for each item. */
function resultsOf({ items, isExact }: Items, callback: Lazy | undefined, at: Place): Lazy[] {
  const indexAt = (index: number): Lazy => ready(isExact ? primitive(index, at) : hole(at))
  return items.map((item, index) => new Lazy(at, () => call(callback?.value ?? hole(at), [item, indexAt(index)], at)))
}

function flatten({ items, isExact }: Items, at: Place): List | Hole {
  const mayBeList = ({ kind }: Option): boolean => kind === 'list' || kind === 'hole'
  const parts = items.flatMap((item): Items[] => {
    const options = optionsOf(item.value)
    if (!options.some(mayBeList)) return [{ items: [item], isExact: true }]
    return options.map((option) => {
      const inner = option.kind === 'list' ? option : { items: [ready(option)], isExact: false }
      return { items: inner.items, isExact: inner.isExact && options.length === 1 }
    })
  })
  return list(
    parts.flatMap((part) => part.items),
    isExact && parts.every((part) => part.isExact),
    at,
  )
}

function flat(self: Items, [given]: readonly Lazy[], at: Place): Value {
  const { value } = given ?? ready(primitive(1, at))
  const depth = externalOf(value)?.name === 'Infinity' ? LIMITS.callDepth : value.kind === 'primitive' && value.value
  if (typeof depth !== 'number') return hole(at)
  let flattened = list(self.items, self.isExact, at)
  for (let level = 0; level < Math.min(depth, LIMITS.callDepth) && flattened.kind === 'list'; level++)
    flattened = flatten(flattened, at)
  return flattened
}

function kept(self: Items, test: Lazy | undefined, at: Place): Items {
  const truths = resultsOf(self, test, at).map((result) => truthOf(result.value))
  return {
    items: self.items.filter((_, index) => truths[index] !== false),
    isExact: self.isExact && !truths.includes(undefined),
  }
}

const inAnyOrder: ListMethod = ({ items }, _, at) => list(items, false, at)

const LIST_METHODS = new Map<string, ListMethod>(
  Object.entries<ListMethod>({
    map: (self, [callback], at) => list(resultsOf(self, callback, at), self.isExact, at),
    flatMap: (self, [callback], at) => flatten({ items: resultsOf(self, callback, at), isExact: self.isExact }, at),
    flat,
    concat: ({ items, isExact }, args, at) =>
      flatten({ items: [ready(list(items, isExact, at)), ...args], isExact: true }, at),
    filter(self, [test], at) {
      const { items, isExact } = kept(self, test, at)
      return list(items, isExact, at)
    },
    find(self, [test], at) {
      const { items, isExact } = kept(self, test, at)
      const found = (isExact ? items.slice(0, 1) : items).map((item) => item.value)
      return choice(isExact ? found : [...found, primitive(undefined, at)], at)
    },
    reduce({ items, isExact }, [callback, initial], at) {
      // Of a list that may lack some items, only what is gathered into another list can be told.
      if (!callback || !initial || !(isExact || initial.value.kind === 'list')) return hole(at)
      return items.reduce((sum, item, index) => {
        const next = call(callback.value, [ready(sum), item, ready(isExact ? primitive(index, at) : hole(at))], at)
        return isExact ? next : gathered([sum, next], at)
      }, initial.value)
    },
    join({ items, isExact }, [separator], at) {
      const between = separator ?? ready(text(',', at))
      return isExact
        ? concat(
            items.flatMap((item, index) => (index > 0 ? [between, item] : [item])),
            at,
          )
        : hole(at)
    },
    slice: inAnyOrder,
    sort: inAnyOrder,
    toSorted: inAnyOrder,
    reverse: inAnyOrder,
    toReversed: inAnyOrder,
  }),
)

const PURE_ON_LISTS = /^(?:includes|indexOf|at|slice)$/
const PURE_ON_TEXT =
  /^(?:replace|replaceAll|split|slice|substring|at|charAt|concat|startsWith|endsWith|includes|indexOf|trim|trimStart|trimEnd|to(?:Lower|Upper)Case)$/

/** `replace` with a string to look for, as in `'/user/:id'.replace(':id', id)`. Each piece keeps its place. */
function replaceIn({ parts }: Text, search: string, replacement: Lazy, isAll: boolean, at: Place): Value {
  let isDone = false
  const replaced = parts.flatMap((part): Lazy[] => {
    if (part.kind === 'hole') return [ready(part)]
    const [first = '', ...others] = isDone ? [part.text] : part.text.split(search)
    isDone ||= !isAll && others.length > 0
    const after = isAll || others.length === 0 ? others : [others.join(search)]
    return [ready(text(first, part.at)), ...after.flatMap((each) => [replacement, ready(text(each, part.at))])]
  })
  return concat(replaced, at)
}

/** What a method call can return. */
export function callMethod(self: Option, name: string | undefined, args: readonly Lazy[], at: Place): Value {
  if (name === undefined) return call(get(self, name, at), args, at)
  const compute = (place: Place): Value | undefined =>
    computeFrom(
      [self, ...args.map((each) => each.value)],
      place,
      (own: Record<string, (...rest: never[]) => unknown>, ...rest) => own[name]!(...rest),
    )
  if (self.kind === 'text') {
    if (name === 'toString') return self
    const search = /^replace(?:All)?$/.test(name) && args[1] && stringOf(args[0]!.value)
    if (search && !stringOf(args[1]!.value)?.includes('$'))
      return replaceIn(self, search, args[1]!, name === 'replaceAll', at)
    return (PURE_ON_TEXT.test(name) && compute(self.parts.length === 1 ? self.parts[0]!.at : at)) || hole(at)
  }
  const computed = self.kind === 'list' && PURE_ON_LISTS.test(name) && compute(at)
  if (computed) return computed
  // What is made from each item of an unknown list still has a shape.
  const isForLists = name === 'concat' ? args.some(({ value }) => isContainer(value)) : /^(?:map|flatMap)$/.test(name)
  const method = (self.kind === 'list' || (self.kind === 'hole' && isForLists)) && LIST_METHODS.get(name)
  if (method) return method(itemsOf(self, at), args, at)
  if (name === 'then' && self.kind !== 'hole' && args[0]) return call(args[0].value, [ready(self)], at)
  return self.kind === 'primitive' && self.value == null ? self : call(get(self, name, at), args, at)
}
