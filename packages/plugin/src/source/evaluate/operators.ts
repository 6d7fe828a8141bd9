import { child } from '../syntax.ts'
import { concat } from './combine.ts'
import { computeFrom } from './plain.ts'
import { isNullish, truthOf } from './read-value.ts'
import { choice, hole, mapOptions, optionsOf, primitive, text, type Option, type Place, type Value } from './value.ts'

const OPERATIONS: Partial<Record<string, (a: never, b: never) => unknown>> = {
  '===': (a, b) => a === b,
  '!==': (a, b) => a !== b,
  // oxlint-disable-next-line eqeqeq
  '==': (a, b) => a == b,
  // oxlint-disable-next-line eqeqeq
  '!=': (a, b) => a != b,
  '<': (a, b) => a < b,
  '>': (a, b) => a > b,
  '+': (a: number, b: number) => a + b,
  '-': (a, b) => a - b,
  '*': (a, b) => a * b,
}

const isSimple = ({ kind }: Value): boolean => kind === 'primitive' || kind === 'text'

export function binary(at: Place): Value {
  const { node, scope } = at
  const operation = OPERATIONS[node.operator as string]
  if (!operation) return hole(at)
  const sides = [scope.lazy(child(node, 'left')), scope.lazy(child(node, 'right'))]
  const values = sides.map((side) => side.value)
  if (node.operator === '+' && values.flatMap(optionsOf).some(({ kind }) => kind === 'text')) return concat(sides, at)
  if (values.every(isSimple)) return computeFrom(values, at, operation) ?? hole(at)
  if (node.operator === '+') return values.every(({ kind }) => kind !== 'primitive') ? concat(sides, at) : hole(at)
  const differs = values.some(isNullish) && values.some((value) => truthOf(value) === true)
  return differs && /^[=!]=/.test(node.operator as string)
    ? primitive((node.operator as string).startsWith('!'), at)
    : hole(at)
}

export function logical(at: Place): Value {
  const { node, scope } = at
  const right = scope.lazy(child(node, 'right'))
  return mapOptions(scope.evaluate(child(node, 'left')), at, (left) => {
    const isSet = left.kind === 'hole' ? undefined : !isNullish(left)
    const truth = node.operator === '??' ? isSet : truthOf(left)
    if (truth !== undefined) return truth === (node.operator === '&&') ? right.value : left
    // `false` stands for whichever falsy value ends an `&&`.
    return choice([node.operator === '&&' ? primitive(false, at) : left, right.value], at)
  })
}

export function conditional(at: Place): Value {
  const { node, scope } = at
  const truth = truthOf(scope.evaluate(child(node, 'test')))
  const branches = ['consequent', 'alternate'].filter((_, index) => truth !== (index === 1))
  return choice(
    branches.map((key) => scope.evaluate(child(node, key))),
    at,
  )
}

function typeOf(value: Option, at: Place): Value {
  if (value.kind === 'hole') return hole(at)
  if (value.kind === 'primitive') return text(typeof value.value, at)
  return text(value.kind === 'text' ? 'string' : value.kind === 'function' ? 'function' : 'object', at)
}

export function unary(at: Place): Value {
  const { node, scope } = at
  const { operator } = node
  if (operator === 'void') return primitive(undefined, at)
  const value = scope.evaluate(child(node, 'argument'))
  if (operator === 'typeof') return mapOptions(value, at, (option) => typeOf(option, at))
  const truth = truthOf(value)
  if (operator === '!') return truth === undefined ? hole(at) : primitive(!truth, at)
  return (operator === '-' && computeFrom([value], at, (number: number) => -number)) || hole(at)
}
