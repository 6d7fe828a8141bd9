import { createRequire } from 'node:module'
import path from 'node:path'
import type TypeScript from 'typescript'
import { resolveAppPackage } from '../../source/app-packages.ts'
import { findUp } from '../../support/file-system.ts'

/** What the APIs of all versions of TypeScript have in common, in the names of the old one. */
export interface Compiler {
  TypeFlags: typeof TypeScript.TypeFlags
  /** @param file Absolute. */
  open(file: string): { sourceFile: TypeScript.SourceFile | undefined; checker: TypeScript.TypeChecker } | undefined
  partsOf(unionOrIntersection: TypeScript.Type): readonly TypeScript.Type[]
}

type TakeSnapshot = (params: { openFiles: readonly string[] }) => {
  getDefaultProjectForFile(file: string): { program: TypeScript.Program; checker: TypeScript.TypeChecker } | undefined
}

/** The API of TypeScript 7, which talks to a child process that ends with ours. 7.0 has `updateSnapshot`. */
interface NativeModule {
  TypeFlags: Compiler['TypeFlags']
  API: new (options: { cwd: string }) => { createSnapshot?: TakeSnapshot; updateSnapshot: TakeSnapshot }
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

function startClassic(ts: typeof TypeScript, root: string, files: readonly string[]): Compiler {
  const program = ts.createProgram(files, compilerOptions(ts, root))
  return {
    TypeFlags: ts.TypeFlags,
    open: (file) => ({ sourceFile: program.getSourceFile(file), checker: program.getTypeChecker() }),
    partsOf: (type) => (type as TypeScript.UnionType).types,
  }
}

function startNative({ API, TypeFlags }: NativeModule, root: string, openFiles: readonly string[]): Compiler {
  const api = new API({ cwd: root })
  const snapshot = api.createSnapshot?.({ openFiles }) ?? api.updateSnapshot({ openFiles })
  return {
    TypeFlags,
    open(file) {
      const project = snapshot.getDefaultProjectForFile(file)
      return project && { sourceFile: project.program.getSourceFile(file), checker: project.checker }
    },
    partsOf: (type) => (type as unknown as { getTypes(): TypeScript.Type[] }).getTypes(),
  }
}

/**
 * Starts the app's own TypeScript, if it has one.
 * @param files Absolute.
 */
export function startCompiler(root: string, files: readonly string[]): Compiler | undefined {
  const manifest = resolveAppPackage(root, 'typescript/package.json')
  if (manifest === undefined) return undefined
  const require = createRequire(manifest)
  const { exports = {} } = require(manifest) as { exports?: object }
  const native = ['./sync', './unstable/sync'].find((entry) => entry in exports)
  return native
    ? startNative(require(`typescript${native.slice(1)}`) as NativeModule, root, files)
    : startClassic(require(path.dirname(manifest)) as typeof TypeScript, root, files)
}
