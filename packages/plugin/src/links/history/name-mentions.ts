import type { SourceFile } from '../../source/source-file.ts'
import { child, children, isNode, nameOf, unwrapped, type SyntaxNode } from '../../source/syntax.ts'
import { isIgnored } from '../find/ignore-comments.ts'
import { dottedName, keyOf } from '../find/slots.ts'
import { UNKNOWN_SUCCESSOR, type Mention } from './mention.ts'
import { routerNameOf, type Succession } from './successors.ts'
import { ancestorsOf, type Nested } from './trees.ts'

const LOCATION_KEY = /^(?:name|params|query|hash|replace|force|state|)$/
const NAME_OF_ROUTE = /(?:route|\bto|\bfrom|matched|record)\w*(?:\.value)?\.name\b|routeName/i
const HOLDS_NAME = /^(?:route|to|redirect|active\w*|\w*routeName|\w*RouteName)$/

/** For each name that the router had and no longer has, what it became. */
export function renamedNames(
  { successors, current }: Succession,
  then: readonly string[],
  now: readonly string[],
): Map<string, string | undefined> {
  const living = new Set([...now, ...current.flatMap(({ entries }) => entries.map(({ routerName }) => routerName))])
  const renamed = new Map<string, string | undefined>()
  // The name of a layout or a redirect has no route to follow. So pair them only if one has gone and one is new.
  const [gone, added] = [then.filter((name) => !living.has(name)), now.filter((name) => !then.includes(name))]
  for (const name of gone) renamed.set(name, gone.length === 1 && added.length === 1 ? added[0] : undefined)
  for (const [old, route] of successors) {
    const name = routerNameOf(old)
    if (name !== undefined && !living.has(name)) renamed.set(name, route && routerNameOf(route))
  }
  return renamed
}

/** Whether a string stands where a route's name does: in `{ name }`, or compared with the current route's. */
export function standsForName(nested: Nested, { text }: SourceFile): boolean {
  const [parent, outer, third] = ancestorsOf(nested).filter(
    (each) => unwrapped(each) === each && !/^(?:Conditional|Logical)/.test(each.type),
  )
  const isRouteName = (node: unknown): boolean => isNode(node) && NAME_OF_ROUTE.test(dottedName(node))
  switch (parent?.type) {
    case 'Property':
    case 'JSXAttribute':
      if (parent.key === nested.node) return false
      return keyOf(parent) === 'name'
        ? parent.type === 'Property' && children(outer!, 'properties').every((each) => LOCATION_KEY.test(keyOf(each)))
        : HOLDS_NAME.test(keyOf(parent))
    case 'BinaryExpression':
      return /^[!=]=/.test(parent.operator as string) && [parent.left, parent.right].some(isRouteName)
    case 'SwitchCase':
      return isRouteName(outer?.discriminant)
    case 'ArrayExpression':
      return (
        third?.type === 'CallExpression' &&
        children(third, 'arguments').some((each) => NAME_OF_ROUTE.test(text.slice(each.start, each.end)))
      )
    case 'CallExpression':
      return /(?:hasRoute|removeRoute|addRoute|localePath|localeRoute)$/.test(dottedName(child(parent, 'callee')))
    default:
      return false
  }
}

export function nameMention(
  source: SourceFile,
  node: SyntaxNode,
  renamed: ReadonlyMap<string, string | undefined>,
): Mention[] {
  const name = node.type === 'Literal' ? nameOf(node) : undefined
  if (name === undefined || !renamed.has(name) || isIgnored(source, node.start)) return []
  const successor = renamed.get(name)
  const at = source.text.indexOf(name, node.start)
  const isPlain = at >= 0 && at < node.end && /^[^'"`\\$<&\n]*$/.test(successor ?? '')
  const obstacle = successor === undefined ? UNKNOWN_SUCCESSOR : isPlain ? undefined : 'the name needs escapes'
  const message =
    successor === undefined
      ? `No route is named "${name}" any more.`
      : `The route "${name}" is now named "${successor}".`
  const edits = obstacle ? [] : [{ start: at, end: at + name.length, text: successor! }]
  return [{ source, start: node.start, end: node.end, shown: name, rule: 'renamed-route', message, edits, obstacle }]
}
