import type { AppReader } from '../source/app-reader.ts'
import { describePlace, get, optionsOf, stringOf, type Module } from '../source/evaluate/index.ts'
import { child, children, walk } from '../source/syntax.ts'

/**
 * The paths of the routes that a config's own code adds, as in `addRoute({ path: '/feed' })`. The user is told of each
 * call whose path only a run would give.
 * @param callee Tests the text of what is called.
 * @param key The one under which an argument has what is wanted.
 */
export function readAdditions(app: AppReader, module: Module, callee: RegExp, key: string): string[] {
  const { text } = module.source
  const paths: string[] = []
  if (!callee.test(text)) return paths
  walk(module.scope.node, (node) => {
    if (node.type !== 'CallExpression') return
    const { start, end } = child(node, 'callee')
    const at = callee.test(text.slice(start, end)) && module.scope.placeOf(node)
    if (!at) return
    const found = children(node, 'arguments')
      .flatMap((argument) => optionsOf(at.scope.evaluate(argument)))
      .flatMap((route) => (route.kind === 'dictionary' || route.kind === 'hole' ? get(route, key) : []))
      .flatMap(optionsOf)
      .filter(({ kind }) => kind !== 'primitive')
      .map(stringOf)
    paths.push(...found.filter((each) => each !== undefined))
    if (found.includes(undefined))
      app.remark(
        `${describePlace(at)}: Could not read a route that is added here, so links to it count as dead. Write it as a literal, or declare it in the \`routes\` option.`,
      )
  })
  return paths
}
