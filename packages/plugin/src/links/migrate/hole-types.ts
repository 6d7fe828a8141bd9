import { createRequire } from 'node:module'
import path from 'node:path'
import type TypeScript from 'typescript'
import { resolveAppPackage } from '../../source/app-packages.ts'
import type { Span } from '../../source/syntax.ts'
import { findUp } from '../../support/file-system.ts'

/** What a hole is known to hold. A `number` may be a string too, and a `missing` one may have no value. */
export type HoleType = 'string' | 'number' | 'primitive' | 'missing' | 'unknown'

/** Questions about the code at a place in a file, which is given relative to the root. */
export interface Typer {
  typeOf: (file: string, span: Span) => HoleType
  /** Whether the place wants a type that a string does not fit, such as a union of paths. */
  refusesString: (file: string, span: Span) => boolean
}

function loadTypeScript(root: string): typeof TypeScript | undefined {
  const entry = resolveAppPackage(root, 'typescript')
  const ts = entry === undefined ? undefined : (createRequire(import.meta.url)(entry) as Partial<typeof TypeScript>)
  // TypeScript 7 has no compiler API.
  return ts?.createProgram ? (ts as typeof TypeScript) : undefined
}

function compilerOptions(ts: typeof TypeScript, root: string): TypeScript.CompilerOptions {
  const host = { ...ts.sys, onUnRecoverableConfigFileDiagnostic: (): void => {} }
  const read = (file: string): TypeScript.ParsedCommandLine | undefined =>
    ts.getParsedCommandLineOfConfigFile(file, undefined, host)
  const tsconfig = findUp(root, 'tsconfig.json')
  const top = tsconfig === undefined ? undefined : read(tsconfig)
  // A config with only references, as in Vite's templates, names the app's first.
  const reference = top?.fileNames.length === 0 ? top.projectReferences?.[0] : undefined
  const options = (reference ? read(ts.resolveProjectReferencePath(reference)) : top)?.options
  return {
    target: ts.ScriptTarget.ESNext,
    module: ts.ModuleKind.Preserve,
    jsx: ts.JsxEmit.Preserve,
    ...options,
    strictNullChecks: true,
  }
}

/**
 * Asks the app's own TypeScript, which starts on the first question. Without it every hole is `unknown`, and gets a
 * `String(…)` that is always right.
 */
export function createTyper(root: string, files: readonly string[]): Typer {
  let started: { ts: typeof TypeScript; program: TypeScript.Program } | false | undefined
  const start = (): typeof started => {
    const ts = loadTypeScript(root)
    const absolute = files.map((file) => path.join(root, file))
    return ts ? { ts, program: ts.createProgram(absolute, compilerOptions(ts, root)) } : false
  }
  const locate = (
    file: string,
    span: Span,
  ): { ts: typeof TypeScript; checker: TypeScript.TypeChecker; node: TypeScript.Expression } | undefined => {
    if (!files.includes(file)) return undefined
    started ??= start()
    if (!started) return undefined
    const { ts, program } = started
    const sourceFile = program.getSourceFile(path.join(root, file))
    const find = (node: TypeScript.Node): TypeScript.Node | undefined => {
      if (node.pos > span.start || node.end < span.end) return undefined
      return node.end === span.end && node.getStart(sourceFile) === span.start ? node : ts.forEachChild(node, find)
    }
    const node = sourceFile && find(sourceFile)
    return node && { ts, checker: program.getTypeChecker(), node: node as TypeScript.Expression }
  }
  const membersOf = (type: TypeScript.Type): TypeScript.Type[] => (type.isUnion() ? type.types : [type])
  return {
    typeOf(file, span) {
      const { ts, checker, node } = locate(file, span) ?? {}
      if (!ts) return 'unknown'
      const members = membersOf(checker!.getTypeAtLocation(node!))
      const isAll = (flags: number): boolean => members.every((member) => (member.flags & flags) !== 0)
      const { StringLike, NumberLike, BooleanLike, BigIntLike, Null, Undefined } = ts.TypeFlags
      if (members.some(({ flags }) => flags & (Null | Undefined))) return 'missing'
      if (isAll(StringLike | NumberLike)) return isAll(StringLike) ? 'string' : 'number'
      return isAll(StringLike | NumberLike | BooleanLike | BigIntLike) ? 'primitive' : 'unknown'
    },
    refusesString(file, span) {
      const { ts, checker, node } = locate(file, span) ?? {}
      // With the flag that completions use, the type is the declared one, and not inferred from the link itself.
      const wanted =
        checker && (checker.getContextualType as (at: unknown, flags: number) => TypeScript.Type | undefined)(node, 4)
      if (!wanted) return false
      const members = membersOf(checker.getBaseConstraintOfType(wanted) ?? wanted)
      const { String: AnyText, StringLiteral, TemplateLiteral } = ts!.TypeFlags
      const isText = (member: TypeScript.Type): boolean =>
        member.isIntersection() ? member.types.some(isText) : (member.flags & AnyText) !== 0
      return members.some(({ flags }) => flags & (StringLiteral | TemplateLiteral)) && !members.some(isText)
    },
  }
}
