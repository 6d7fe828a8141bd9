import type { Scope } from '../../source/evaluate/index.ts'
import { child, unwrapped } from '../../source/syntax.ts'
import { dottedName, keyOf } from './slots.ts'

/** A dotted name in the words of the import or hook that it comes from: `push` may be `useRouter.push`. */
export function originalName(name: string, scope: Scope): string {
  const [local = '', ...members] = name.split('.')
  const binding = scope.lookup(local)
  if (!binding) return name
  if (binding.imported) return [binding.imported.name, ...members].join('.')
  const { node, scope: home } = binding.lazy.at
  const [declarator, , property] =
    node.type === 'Identifier'
      ? home
          .pathTo(node)
          .slice(-4)
          .map((each) => each.node)
      : []
  const isTakenOut = declarator?.type === 'VariableDeclarator' && !!declarator.init && property?.type === 'Property'
  const value = unwrapped(isTakenOut ? child(declarator, 'init') : node)
  const hook = value.type === 'CallExpression' ? dottedName(value) : ''
  return /^use\w+$/.test(hook) ? [hook, ...(isTakenOut ? [keyOf(property)] : []), ...members].join('.') : name
}
