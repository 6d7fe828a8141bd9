import path from 'node:path'
import { fileURLToPath, pathToFileURL } from 'node:url'
import { call } from './call.ts'
import { concat, draft, spreadInto } from './combine.ts'
import { computeFrom } from './plain.ts'
import { externalCallOf, externalOf, get, itemsOf, stringOf, truthOf } from './read-value.ts'
import { hole, Lazy, list, mapOptions, primitive, ready, text, type Hole, type Place, type Value } from './value.ts'

/** `undefined` leaves the call a hole. */
type LibraryFunction = (args: readonly Lazy[], at: Place) => Value | undefined

const pure =
  (compute: (...data: never[]) => unknown): LibraryFunction =>
  (args, at) =>
    computeFrom(
      args.map((each) => each.value),
      at,
      compute,
    )

const itself: LibraryFunction = ([first]) => first?.value
const result: LibraryFunction = ([first], at) => first && call(first.value, [], at)

function eachProperty(pick: (key: Lazy, value: Lazy, at: Place) => Lazy): LibraryFunction {
  return ([object], at) =>
    object &&
    mapOptions(object.value, at, (option) => {
      if (option.kind !== 'dictionary' && option.kind !== 'hole') return hole(at)
      const rest = option.kind === 'hole' ? option : option.rest
      const known = [...(option.kind === 'hole' ? [] : option.properties)].map(([key, value]) =>
        pick(ready(text(key, value.at)), value, at),
      )
      const unknown = rest ? [pick(ready(get(rest, undefined, at)), ready(get(rest, undefined, at)), at)] : []
      return list([...known, ...unknown], !rest, at)
    })
}

const fromEntries: LibraryFunction = ([entries], at) => {
  const made = draft(at)
  const { items, isExact } = itemsOf(entries?.value ?? hole(at), at)
  for (const entry of items) {
    const key = stringOf(get(entry.value, '0'))
    if (key === undefined || !isExact) made.rest = hole(entry.at)
    if (key !== undefined) made.properties.set(key, new Lazy(entry.at, () => get(entry.value, '1')))
  }
  return made
}

const assign: LibraryFunction = (args, at) => {
  // A component is often given its parts this way, and stays that component.
  if (args[0]?.value.kind === 'function') return args[0].value
  const made = draft(at)
  for (const source of args) spreadInto(made, source.value)
  return made
}

const createElement: LibraryFunction = ([tag, given, ...children], at) => {
  const props = draft(at)
  if (given) spreadInto(props, given.value)
  if (children.length > 0) props.properties.set('children', ready(list(children, true, at)))
  return tag && { kind: 'element', at, tag, props }
}

const urlFrom = (url: string | { href: string }, base?: string): object => {
  const { href, pathname, origin } = new URL(typeof url === 'string' ? url : url.href, base)
  return { href, pathname, origin }
}

const FUNCTIONS: Record<string, LibraryFunction> = {
  'Object.keys': eachProperty((key) => key),
  'Object.values': eachProperty((_, value) => value),
  'Object.entries': eachProperty((key, value, at) => ready(list([key, value], true, at))),
  'Object.fromEntries': fromEntries,
  'Object.assign': assign,
  'Object.freeze': itself,
  'Object.create': itself,
  structuredClone: itself,
  'Promise.resolve': itself,
  'Array.from': (args) => (args.length === 1 && args[0]!.value.kind === 'list' ? args[0]!.value : undefined),
  'Array.isArray': ([first], at) =>
    first && mapOptions(first.value, at, ({ kind }) => (kind === 'hole' ? hole(at) : primitive(kind === 'list', at))),
  String: (args, at) => concat(args.slice(0, 1), at),
  Boolean: ([first], at) => {
    const truth = first && truthOf(first.value)
    return truth === undefined ? undefined : primitive(truth, at)
  },
  encodeURIComponent: pure(encodeURIComponent),
  // Only a file's URL is data. The app's own are left as calls, for those who look for links.
  URL: (args, at) => (args[1] && stringOf(args[1].value)?.startsWith('file:') ? pure(urlFrom)(args, at) : undefined),
  'react createElement': createElement,
  'process.cwd': (_, at) => text(at.scope.module.evaluator.files.root, at),
  'path join': pure((...names: string[]) => path.join(...names)),
  'path dirname': pure((file: string) => path.dirname(file)),
  'path resolve': (args, at) =>
    pure((...names: string[]) => path.resolve(at.scope.module.evaluator.files.root, ...names))(args, at),
  'url fileURLToPath': pure((url: string | { href: string }) =>
    fileURLToPath(typeof url === 'string' ? url : url.href),
  ),
}

/** What libraries wrap a value or a component in, from whichever package, or as a global. */
const WRAPPERS: Record<string, LibraryFunction> = {
  memo: itself,
  forwardRef: itself,
  observer: itself,
  useCallback: itself,
  markRaw: itself,
  toRaw: itself,
  cloneDeep: itself,
  'Children.toArray': ([first], at) => first && list(itemsOf(first.value, at).items, false, at),
  createMemo: itself,
  $derived: itself,
  '$derived.by': result,
  useMemo: result,
  computed: (args, at) => ({
    ...draft(at),
    properties: new Map([['value', new Lazy(at, () => result(args, at) ?? hole(at))]]),
  }),
}

const CONSTANTS: Record<string, (file: string) => string> = {
  __dirname: (file) => path.dirname(file),
  __filename: (file) => file,
  'import.meta.dirname': (file) => path.dirname(file),
  'import.meta.filename': (file) => file,
  'import.meta.url': (file) => pathToFileURL(file).href,
}

const own = <Item>(table: Record<string, Item>, key: string): Item | undefined =>
  Object.hasOwn(table, key) ? table[key] : undefined

/** The value of a constant, or the result of a function, that the language, Node or a view library defines. */
export function libraryValue(unknown: Hole): Value | undefined {
  const { at } = unknown
  const called = externalCallOf(unknown)
  const { from, name } = called ?? externalOf(unknown) ?? {}
  if (name === undefined) return undefined
  // Node's `URL` is the global one.
  const key =
    from === undefined || name === 'URL' ? name : `${from.replace(/^node:/, '').replace(/^pathe$/, 'path')} ${name}`
  if (called) return (own(FUNCTIONS, key) ?? own(WRAPPERS, name))?.(called.args, at)
  const constant = own(CONSTANTS, key)
  return constant && text(constant(at.scope.module.file), at)
}
