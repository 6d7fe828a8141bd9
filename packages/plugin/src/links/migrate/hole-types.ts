import { createRequire } from 'node:module'
import path from 'node:path'
import type TypeScript from 'typescript'
import { resolveAppPackage } from '../../source/app-packages.ts'
import type { Span } from '../../source/syntax.ts'
import { findUp } from '../../support/file-system.ts'

/** What a hole is known to hold. */
export type HoleType = 'string' | 'primitive' | 'unknown'

/** Asks for the type of the code at a place in a file, which is given relative to the root. */
export type TypeOfHole = (file: string, span: Span) => HoleType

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
 * Types holes with the app's own TypeScript, which starts on the first question. Without it every hole is `unknown`,
 * and gets a `String(…)` that is always right.
 */
export function createHoleTyper(root: string, files: readonly string[]): TypeOfHole {
  let checker: { ts: typeof TypeScript; program: TypeScript.Program } | false | undefined
  const start = (): typeof checker => {
    const ts = loadTypeScript(root)
    return ts
      ? {
          ts,
          program: ts.createProgram(
            files.map((file) => path.join(root, file)),
            compilerOptions(ts, root),
          ),
        }
      : false
  }
  return (file, span) => {
    if (!files.includes(file)) return 'unknown'
    checker ??= start()
    if (!checker) return 'unknown'
    const { ts, program } = checker
    const sourceFile = program.getSourceFile(path.join(root, file))
    const find = (node: TypeScript.Node): TypeScript.Node | undefined => {
      if (node.pos > span.start || node.end < span.end) return undefined
      return node.end === span.end && node.getStart(sourceFile) === span.start ? node : ts.forEachChild(node, find)
    }
    const node = sourceFile && find(sourceFile)
    if (!node) return 'unknown'
    const type = program.getTypeChecker().getTypeAtLocation(node)
    const isAll = (flags: number): boolean =>
      (type.isUnion() ? type.types : [type]).every((member) => (member.flags & flags) !== 0)
    const { StringLike, NumberLike, BooleanLike, BigIntLike } = ts.TypeFlags
    return isAll(StringLike)
      ? 'string'
      : isAll(StringLike | NumberLike | BooleanLike | BigIntLike)
        ? 'primitive'
        : 'unknown'
  }
}
