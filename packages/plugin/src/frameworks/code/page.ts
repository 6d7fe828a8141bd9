import { call, optionsOf, ready, type Lazy, type Module, type Option } from '../../source/evaluate/index.ts'
import { child, children, nameOf, unwrapped } from '../../source/syntax.ts'
import { findPlaces, importOf } from './places.ts'

const MAX_WRAPPERS = 12
const PASSES_ON = /\bexport\s*(?:\*|\{[^}]*\}\s*from\b)/

/** The module behind an index file. Only one that passes exports on is parsed. */
function homeOf(module: Module, name: string, depth = 0): Module {
  if (depth > MAX_WRAPPERS || !/[\\/]index\.\w+$/.test(module.file) || !PASSES_ON.test(module.source.text))
    return module
  const { module: home = module, found } = module.findExport(name) ?? {}
  if (!found || !('from' in found)) return home
  const next = home.resolve(found.from)
  return next ? homeOf(next, found.name, depth + 1) : home
}

/** What a wrapper such as `lazy` or `withLogin` is given, whether the call stands here or in a constant. */
function wrappedBy(candidate: Lazy): Lazy | undefined {
  const own = unwrapped(candidate.at.node)
  const { node, scope } =
    (own.type.endsWith('Identifier') && candidate.at.scope.lookup(nameOf(own)!)?.lazy.at) || candidate.at
  const [first] = unwrapped(node).type === 'CallExpression' ? children(unwrapped(node), 'arguments') : []
  return first && scope.lazy(first)
}

function pageIn(value: Option, depth: number): Module | undefined {
  switch (value.kind) {
    case 'element': {
      // The page is what the guards and the `Suspense` stand around.
      const inner = ['children', 'component', 'element'].map((key) => value.props.properties.get(key))
      return pageOf([...inner, value.tag], depth)
    }
    case 'list':
      return pageOf(value.items.toReversed(), depth)
    case 'dictionary':
      return (
        value.module ??
        pageOf(
          ['default', 'Component', 'loader'].map((key) => value.properties.get(key)),
          depth,
        )
      )
    case 'hole':
      return value.origin?.type === 'call' ? pageOf(value.origin.args.slice(0, 1), depth) : undefined
    case 'function': {
      const { node, scope } = value.at
      if (node.type === 'Program' || node.id) return scope.module
      const inner = { node, scope: scope.enter(node) }
      const [loaded] = findPlaces(inner, ({ type }) => type === 'ImportExpression')
      if (loaded) return pageOf([loaded.scope.lazy(loaded.node)], depth)
      // As in `() => <Page />`. A function that a helper has made says nothing of the page.
      const body = unwrapped(child(node, 'body'))
      const isInline = body.type === 'JSXElement' ? !body.closingElement : body.type !== 'BlockStatement'
      return isInline ? pageOf([ready(call(value, []))], depth) : scope.parent ? undefined : scope.module
    }
    default:
      return undefined
  }
}

/** The module of a route's component, from the keys that can name it. Where it is plainly imported, it is not parsed. */
export function pageOf(candidates: readonly (Lazy | undefined)[], depth = 0): Module | undefined {
  for (const candidate of depth > MAX_WRAPPERS ? [] : candidates) {
    if (!candidate) continue
    const imported = importOf(candidate)
    const page = imported
      ? homeOf(imported.module, imported.name)
      : (pageOf([wrappedBy(candidate)], depth + 1) ??
        optionsOf(candidate.value)
          .map((each) => pageIn(each, depth + 1))
          .find(Boolean))
    if (page) return page
  }
  return undefined
}
