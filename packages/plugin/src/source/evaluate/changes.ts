import { memoize } from '../../support/memoize.ts'
import { child, children, nameOf, unwrapped, walk, type SyntaxNode } from '../syntax.ts'
import { concat, draft, gathered, spreadInto } from './combine.ts'
import type { Binding } from './declarations.ts'
import { keyOf, namesIn } from './patterns.ts'
import { get, isContainer, itemsOf } from './read-value.ts'
import { roundsOf } from './rounds.ts'
import type { Scope } from './scope.ts'
import { choice, hole, Lazy, list, mapOptions, optionsOf, ready, type Place, type Value } from './value.ts'

/** Code that changes a variable, or what it holds. */
interface Change {
  node: SyntaxNode
  /** The members that lead from the variable to what is changed. */
  members: SyntaxNode[]
}

const LIST_CHANGERS = /^(?:push|unshift|splice|pop|shift|sort|reverse)$/

const methodOf = (call: SyntaxNode): string => nameOf(child(unwrapped(child(call, 'callee')), 'property')) ?? ''

function targetOf(node: SyntaxNode): SyntaxNode | undefined {
  if (node.type === 'AssignmentExpression') return child(node, 'left')
  if (node.type === 'UpdateExpression' || node.operator === 'delete') return child(node, 'argument')
  if (node.type !== 'CallExpression') return undefined
  const owner = child(unwrapped(child(node, 'callee')), 'object')
  if (methodOf(node) === 'assign' && nameOf(owner) === 'Object') return children(node, 'arguments')[0]
  return LIST_CHANGERS.test(methodOf(node)) ? owner : undefined
}

const changesIn = memoize((root: SyntaxNode): Map<string, Change[]> => {
  const changes = new Map<string, Change[]>()
  walk(root, (node) => {
    let target = targetOf(node)
    const members: SyntaxNode[] = []
    for (; target && (target = unwrapped(target)).type === 'MemberExpression'; target = child(target, 'object'))
      members.unshift(target)
    if (!target || target.type === 'CallExpression') return
    for (const name of namesIn(target)) changes.set(name, [{ node, members }, ...(changes.get(name) ?? [])])
  })
  return changes
}, new WeakMap())

/** What a value can be after the change at `at`, or without it. */
function afterChange(value: Value, at: Place): Value {
  const { node, scope } = at
  if (node.type !== 'CallExpression') {
    const isPlain = node.type === 'AssignmentExpression' && !child(node, 'left').type.endsWith('Pattern')
    const right =
      isPlain && /^(?:\+|\|\||&&|\?\?)?=$/.test(node.operator as string) ? scope.lazy(child(node, 'right')) : undefined
    // What is added may be added any number of times, and in any order with other changes.
    const after =
      node.operator === '+='
        ? concat(
            [
              { at, value },
              { at, value: hole(at) },
            ],
            at,
          )
        : (right?.value ?? hole(at))
    return choice([value, after], at)
  }
  const args = children(node, 'arguments')
  return mapOptions(value, at, (option) => {
    if (option.kind === 'dictionary' && methodOf(node) === 'assign') {
      const merged = draft(option.at)
      spreadInto(merged, option)
      for (const source of args.slice(1)) spreadInto(merged, scope.evaluate(source), false)
      return merged
    }
    if (option.kind !== 'list' && option.kind !== 'hole') return option
    const added = args
      .slice(['push', 'unshift'].includes(methodOf(node)) ? 0 : 2)
      .flatMap((each) =>
        each.type === 'SpreadElement' ? itemsOf(scope.evaluate(child(each, 'argument'))).items : scope.lazy(each),
      )
    return option.kind === 'hole' && added.length === 0
      ? option
      : list([...itemsOf(option).items, ...added], false, option.at)
  })
}

function applyChange(value: Value, [member, ...deeper]: readonly SyntaxNode[], at: Place): Value {
  if (!member) return afterChange(value, at)
  return mapOptions(value, at, (option) => {
    if (option.kind === 'list') {
      // What is done inside an item adds none. A copy for each such change would double the list each time.
      if (option.items.length > 0 && (deeper.length > 0 || at.node.type === 'CallExpression')) {
        const named = option.items[Number(keyOf(member, at.scope))]
        const changed = option.items.map((each) =>
          each === (named ?? each) ? new Lazy(each.at, () => applyChange(each.value, deeper, at)) : each,
        )
        return list(changed, option.isExact, option.at)
      }
      const item = new Lazy(at, () => applyChange(get(option, undefined, at), deeper, at))
      return list([...option.items, item], false, option.at)
    }
    if (option.kind !== 'dictionary') return option
    const changed = draft(option.at)
    const key = keyOf(member, at.scope)
    spreadInto(changed, option)
    if (key === undefined) spreadInto(changed, hole(at))
    else changed.properties.set(key, new Lazy(at, () => applyChange(get(option, key, at), deeper, at)))
    return changed
  })
}

function isMadeFromItself(node: SyntaxNode, name: string): boolean {
  let isFound = false
  if (node.operator === '=' && child(node, 'left').type === 'Identifier')
    walk(child(node, 'right'), (each) => void (isFound ||= each.type === 'Identifier' && each.name === name))
  return isFound
}

/** What a list or an object can hold after `all = [...all, more]`, or without it. */
function afterRemaking(value: Value, name: string, { node, scope }: Place): Value {
  const remade = scope.with([{ name, lazy: ready(value) }]).evaluate(child(node, 'right'))
  return (value.kind === 'list' ? gathered : choice)([value, remade], value.at)
}

/**
 * All that a variable can hold, whichever of the changes to it in its own scope have run. A change through another
 * name, or from another module, is not seen.
 */
export function withChanges(binding: Binding, initial: Value, scope: Scope, isConstant: boolean): Value {
  if (isConstant && !optionsOf(initial).some(isContainer)) return initial
  let value = initial
  for (const { node, members } of changesIn(scope.node).get(binding.name) ?? []) {
    const at = scope.placeOf(node)
    const isDeclaration = isConstant && members.length === 0 && node.type === 'AssignmentExpression'
    if (at?.scope.lookup(binding.name) !== binding || isDeclaration) continue
    if (optionsOf(value).every(isContainer) && members.length === 0 && isMadeFromItself(node, binding.name))
      for (const round of roundsOf(node, scope)) value = afterRemaking(value, binding.name, round)
    else
      for (const round of node.type === 'CallExpression' ? roundsOf(node, scope) : [at])
        value = applyChange(value, members, round)
  }
  return value
}
