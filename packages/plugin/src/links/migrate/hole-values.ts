import {
  externalOf,
  optionsOf,
  truthOf,
  type Hole as Unknown,
  type Module,
  type Option,
} from '../../source/evaluate/index.ts'
import { parseScript } from '../../source/parse-script.ts'
import { child, children, nameOf, type SyntaxNode } from '../../source/syntax.ts'
import type { Interpolation } from '../spelling.ts'
import type { HoleType } from './hole-types.ts'

const STATE = /^(?:useState|useRef|ref|shallowRef|createSignal|\$state)$/
const ANNOTATIONS: Partial<Record<string, HoleType>> = { TSStringKeyword: 'string', TSNumberKeyword: 'number' }

/** Whether an unknown value comes from a URL's query, or from state that starts out empty. */
function startsEmpty({ origin }: Unknown, depth = 0): boolean {
  if (origin?.type === 'member') return (origin.key === 'query' && depth === 1) || startsEmpty(origin.of, depth + 1)
  if (origin?.type !== 'call') return false
  if (origin.of.origin?.type === 'member') return origin.of.origin.key === 'get' && depth === 0
  const isState = depth <= 1 && STATE.test(externalOf(origin.of)?.name ?? '')
  return isState && (!origin.args[0] || isEmpty(origin.args[0].value as Option))
}

const isEmpty = (option: Option): boolean =>
  truthOf(option) === false && !(option.kind === 'primitive' && option.value === 0)

/** What the code of a hole says of its value, with no type checker. */
export function typeFromCode(module: Module, hole: Interpolation): HoleType {
  const { node: found, scope } = module.scope
    .pathTo(hole)
    .find(({ node }) => node.start === hole.start && node.end === hole.end) ?? { scope: module.scope }
  const statement = found ? undefined : children(parseScript(`(${hole.code})`, 'ts').program as never, 'body')[0]
  const node = found ?? (statement && child(statement, 'expression'))
  if (!node) return 'unknown'
  if (node.type === 'ChainExpression') return 'missing'
  const options = optionsOf(scope.evaluate(node))
  if (options.some((option) => (option.kind === 'hole' ? startsEmpty(option) : isEmpty(option)))) return 'missing'
  // In markup, a name may be one that the markup declares.
  if (!found) return 'unknown'
  const declared = node.type === 'Identifier' ? scope.lookup(nameOf(node)!)?.lazy.at.node : undefined
  const annotation = (declared?.typeAnnotation as SyntaxNode | undefined)?.typeAnnotation as SyntaxNode | undefined
  if (annotation && declared!.type === 'Identifier')
    return declared!.optional ? 'missing' : (ANNOTATIONS[annotation.type] ?? 'unknown')
  // The evaluator reads `a + b` as text, though it may be a number. Only written text proves a string.
  const isText = (option: Option): boolean =>
    option.kind === 'text' && option.parts.some(({ kind }) => kind === 'piece')
  if (options.every(isText)) return 'string'
  return options.every((option) => option.kind === 'primitive' && typeof option.value === 'number')
    ? 'number'
    : 'unknown'
}
