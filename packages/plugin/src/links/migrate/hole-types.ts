import path from 'node:path'
import type TypeScript from 'typescript'
import type { Span } from '../../source/syntax.ts'
import { messageOf } from '../../support/errors.ts'
import { startCompiler, type Compiler } from './app-compiler.ts'

/** What a hole is known to hold. A `number` may be a string too, and a `missing` one may have no value. */
export type HoleType = 'string' | 'number' | 'primitive' | 'missing' | 'unknown'

/** Questions about the code at a place in a file, which is given relative to the root. */
export interface Typer {
  typeOf: (file: string, span: Span) => HoleType
  /** Whether the place wants a type that a string does not fit, such as a union of paths. */
  refusesString: (file: string, span: Span) => boolean
}

/** An expression, and the means to ask about it. */
interface Place {
  compiler: Compiler
  checker: TypeScript.TypeChecker
  node: TypeScript.Expression
}

function locate(compiler: Compiler, file: string, { start, end }: Span): Place | undefined {
  const { sourceFile, checker } = compiler.open(file) ?? {}
  const find = (node: TypeScript.Node): TypeScript.Node | undefined => {
    if (node.pos > start || node.end < end) return undefined
    return node.end === end && node.getStart(sourceFile) === start ? node : node.forEachChild(find)
  }
  const node = sourceFile && (find(sourceFile) as TypeScript.Expression | undefined)
  return node && checker && { compiler, checker, node }
}

const membersOf = (compiler: Compiler, type: TypeScript.Type): readonly TypeScript.Type[] =>
  type.flags & compiler.TypeFlags.Union ? compiler.partsOf(type) : [type]

function typeAt({ compiler, checker, node }: Place): HoleType {
  const members = membersOf(compiler, checker.getTypeAtLocation(node))
  const isAll = (flags: number): boolean => members.every((member) => (member.flags & flags) !== 0)
  const { StringLike, NumberLike, BooleanLike, BigIntLike, Null, Undefined } = compiler.TypeFlags
  if (members.some(({ flags }) => flags & (Null | Undefined))) return 'missing'
  if (isAll(StringLike | NumberLike)) return isAll(StringLike) ? 'string' : 'number'
  return isAll(StringLike | NumberLike | BooleanLike | BigIntLike) ? 'primitive' : 'unknown'
}

function refusesStringAt({ compiler, checker, node }: Place): boolean {
  // With the flag that completions use, the type is the declared one, and not inferred from the link itself.
  const wanted = (checker.getContextualType as (at: unknown, flags: number) => TypeScript.Type | undefined)(node, 4)
  if (!wanted) return false
  const members = membersOf(compiler, checker.getBaseConstraintOfType(wanted) ?? wanted)
  const { String: AnyText, StringLiteral, TemplateLiteral, Intersection } = compiler.TypeFlags
  const isText = (member: TypeScript.Type): boolean =>
    member.flags & Intersection ? compiler.partsOf(member).some(isText) : (member.flags & AnyText) !== 0
  return members.some(({ flags }) => flags & (StringLiteral | TemplateLiteral)) && !members.some(isText)
}

/**
 * Asks the app's own TypeScript, which starts on the first question. Without it every hole is `unknown`, and gets a
 * `String(…)` that is always right.
 */
export function createTyper(root: string, files: readonly string[], warn: (message: string) => void): Typer {
  const absolute = (file: string): string => path.join(root, file)
  let compiler: Compiler | false | undefined
  const ask = <Answer>(question: (place: Place) => Answer, file: string, span: Span): Answer | undefined => {
    if (!files.includes(file)) return undefined
    try {
      compiler ??= startCompiler(root, files.map(absolute)) ?? false
      const place = compiler && locate(compiler, absolute(file), span)
      return place ? question(place) : undefined
    } catch (error) {
      compiler = false
      warn(`The app's TypeScript gives no types (${messageOf(error).split('\n')[0]!}). Run tsc afterwards.`)
      return undefined
    }
  }
  return {
    typeOf: (file, span) => ask(typeAt, file, span) ?? 'unknown',
    refusesString: (file, span) => ask(refusesStringAt, file, span) ?? false,
  }
}
