import { namesIn, type Place } from '../../source/evaluate/index.ts'
import { isComponentFile } from '../../source/scripts.ts'
import { child, children, isFunction, unwrapped, walk, type SyntaxNode } from '../../source/syntax.ts'

/** The patterns that a node gives a value to, where they may name a variable that is declared elsewhere. */
function targetsOf(node: SyntaxNode): SyntaxNode[] {
  if (node.kind === 'var') return children(node, 'declarations').map((each) => child(each, 'id'))
  if (node.type === 'UpdateExpression') return [child(node, 'argument')]
  if (node.type === 'FunctionDeclaration' && node.id) return [child(node, 'id')]
  return /^(?:AssignmentExpression|For(?:In|Of)Statement)$/.test(node.type) ? [child(node, 'left')] : []
}

/**
 * Whether a variable keeps the value that it is declared with. A write to any variable of its name in the same function
 * counts, since a wrong no only leaves a link as it is.
 * @param path From the top of the tree down to where it gets its value.
 */
export function isWrittenOnce(name: string, path: readonly Place[]): boolean {
  const { kind } =
    path.findLast(({ node }) => node.type === 'VariableDeclaration' || isFunction(node))?.node ?? path[0]!.node
  if (kind === 'const') return true
  const home = path.findLast(({ node }) => isFunction(node))
  // The markup of a component, and its parent, can set its variables.
  if (!home && isComponentFile(path[0]!.scope.module.file)) return false
  const { node } = home ?? path[0]!
  const targets = kind === 'var' ? [...children(node, 'params')] : []
  walk(node, (each) => void targets.push(...targetsOf(each)))
  const writes = targets.filter((target) => namesIn(unwrapped(target)).includes(name))
  return writes.length === (kind === 'var' ? 1 : 0)
}
