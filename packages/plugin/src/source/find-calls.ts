import { externalOf, type External, type Lazy, type Module, type Place } from './evaluate/index.ts'
import { child, children, unwrapped, walk } from './syntax.ts'

/** A call of a function from outside the app. */
export interface ExternalCall extends External {
  args: readonly Lazy[]
  at: Place
}

/** Each call in a file of an import or a global that `isWanted` picks, under whatever local name, in the file's order. */
export function findCalls(module: Module, isWanted: (callee: External) => boolean): ExternalCall[] {
  const calls: ExternalCall[] = []
  walk(module.scope.node, (node) => {
    if (node.type !== 'CallExpression' && node.type !== 'NewExpression') return
    let name = unwrapped(child(node, 'callee'))
    while (name.type === 'MemberExpression') name = unwrapped(child(name, 'object'))
    if (name.type !== 'Identifier') return
    // What the app's other files export is left unread.
    const from = module.scope.lookup(name.name as string)?.imported?.from
    const at = from !== undefined && module.resolve(from) ? undefined : module.scope.placeOf(node)
    const callee = at && externalOf(at.scope.evaluate(child(node, 'callee')))
    if (callee && isWanted(callee))
      calls.push({ ...callee, at, args: children(node, 'arguments').map((each) => at.scope.lazy(each)) })
  })
  return calls.sort((a, b) => a.at.node.start - b.at.node.start)
}
