import type { Module, Place, Scope } from '../../source/evaluate/index.ts'
import { scriptsOf, CODE_FILE } from '../../source/scripts.ts'
import { child, children, isNode, nameOf, unwrapped, walkWith, type SyntaxNode } from '../../source/syntax.ts'
import type { Candidates } from './candidates.ts'
import { hasMarkup, markupPlace } from './markup/index.ts'

/** A place in the code that holds a value under some name. */
export interface Slot extends Place {
  kind: 'attribute' | 'key' | 'argument' | 'assignment' | 'variable' | 'result' | 'comparison' | 'html'
  /** Of the attribute, key or variable, or of the function that takes or returns it: `router.push`. */
  name: string
  /** The element, object, call or statement. */
  owner: SyntaxNode
  /** Its place among the owner's attributes, properties or arguments. */
  index: number
}

/** Functions that only wrap a value: `const to = ref('/a')` is read as `const to = '/a'`. */
const HOLDER = /(?:^|\.)(?:ref|computed|state|derived|by|useState|useMemo|useCallback|createMemo|freeze)$/

const PATH_TEST = /\.(?:startsWith|includes)$/
/** Code that gives the path of the current page or request. */
const CURRENT_PATH = /pathname|\b(?:route|to|from|url)\.(?:value\.)?path\b|\basPath\b/i

/** The names along a callee: `this.$router.push` is `router.push`, and `useRouter().push` is `useRouter.push`. */
export function dottedName(outer: SyntaxNode): string {
  const node = unwrapped(outer)
  if (node.type === 'CallExpression') return dottedName(child(node, 'callee'))
  if (!node.type.endsWith('MemberExpression')) return nameOf(node)?.replace(/^\$/, '') ?? ''
  const names = [dottedName(child(node, 'object')), node.computed ? '' : dottedName(child(node, 'property'))]
  return names.filter(Boolean).join('.')
}

export function keyOf(member: SyntaxNode): string {
  return member.computed ? '' : (nameOf((member.key ?? member.name) as SyntaxNode | undefined) ?? '')
}

/** The name that a node gives to what is inside it. */
function nameGivenBy(node: SyntaxNode): string | undefined {
  if (node.key || node.type === 'JSXAttribute') return keyOf(node)
  const target = node.id ?? (node.type.startsWith('Assignment') ? node.left : undefined)
  if (isNode(target))
    return dottedName(target.type === 'ArrayPattern' ? (children(target, 'elements')[0] ?? target) : target)
  return node.type === 'CallExpression' && !HOLDER.test(dottedName(child(node, 'callee'))) ? '' : undefined
}

function slotsOf(owner: SyntaxNode, scope: Scope, name: string, candidates: Candidates): Slot[] {
  const slot = (kind: Slot['kind'], node: unknown, own = name, index = 0): Slot[] =>
    isNode(node) ? [{ kind, name: own, node, scope, owner, index }] : []
  const members = (kind: Slot['kind'], key: string): Slot[] =>
    children(owner, key).flatMap((each, index) =>
      candidates.areIn(each) ? slot(kind, each.value, keyOf(each), index) : [],
    )
  const compared = (subject: string, nodes: unknown[]): Slot[] =>
    CURRENT_PATH.test(subject) ? nodes.flatMap((node) => slot('comparison', node, subject)) : []
  switch (owner.type) {
    case 'BinaryExpression': {
      if (!/^[!=]=/.test(owner.operator as string)) return []
      const [left, right] = [child(owner, 'left'), child(owner, 'right')]
      return [...compared(dottedName(left), [right]), ...compared(dottedName(right), [left])]
    }
    case 'SwitchStatement':
      return compared(
        dottedName(child(owner, 'discriminant')),
        children(owner, 'cases').map(({ test }) => test),
      )
    case 'JSXOpeningElement':
      return members('attribute', 'attributes')
    case 'ObjectExpression':
      return members('key', 'properties').flatMap((each) => {
        if (each.name !== 'matcher') return each
        // The paths that a middleware runs on.
        return [each.node, ...children(each.node, 'elements')].flatMap((node) => slot('comparison', node, 'matcher'))
      })
    case 'CallExpression':
    case 'NewExpression': {
      const callee = dottedName(child(owner, 'callee'))
      const args = children(owner, 'arguments')
      if (HOLDER.test(callee)) return slot('variable', args[0])
      if (PATH_TEST.test(callee) && CURRENT_PATH.test(callee)) return compared(callee, args)
      return args.flatMap((each, index) => slot('argument', each, callee, index))
    }
    case 'AssignmentExpression':
      // What is added to a text is no whole link, but may be HTML that has some.
      return slot(owner.operator === '+=' ? 'html' : 'assignment', owner.right)
    case 'VariableDeclarator':
    case 'PropertyDefinition':
    case 'TSEnumMember':
    case 'AssignmentPattern':
      return slot('variable', owner.init ?? owner.value ?? owner.initializer ?? owner.right)
    case 'ReturnStatement':
      return slot('result', owner.argument)
    default:
      return owner.type === 'ArrowFunctionExpression' && owner.expression ? slot('result', owner.body) : []
  }
}

/** The slots below a node. A subtree with no candidate in it is skipped. */
export function slotsIn(root: Place, candidates: Candidates): Slot[] {
  const slots: Slot[] = []
  walkWith(root.node, { scope: root.scope, name: '' }, (node, outer, parent) => {
    // A decorator stands before the start of the export or class that holds it.
    if (parent && !candidates.areIn(node) && !/^(?:Export|ClassDecl)/.test(node.type)) return undefined
    const scope = outer.scope.enter(node, parent)
    const name = nameGivenBy(node) ?? outer.name
    for (const slot of slotsOf(node, scope, name, candidates)) slots.push(slot)
    return { scope, name }
  })
  return slots
}

/**
 * The slots of a whole file. Its scripts and its markup are each parsed only if a candidate stands in them.
 * @throws A `SyntaxFault`, or a `UserError` if a parser is missing.
 */
export function slotsInFile(module: Module, candidates: Candidates): Slot[] {
  if (candidates.count === 0) return []
  const { file } = module
  const scripts = CODE_FILE.test(file) ? scriptsOf(file, module.source.text) : []
  const inScripts = scripts.reduce(
    (sum, { start, code }) => sum + candidates.countIn({ start, end: start + code.length }),
    0,
  )
  const fault = scripts.length > 0 && module.source.fault
  if (fault) throw fault
  return [
    ...(inScripts > 0 ? slotsIn({ node: module.scope.node, scope: module.scope }, candidates) : []),
    ...(inScripts < candidates.count && hasMarkup(file) ? slotsIn(markupPlace(module), candidates) : []),
  ]
}
