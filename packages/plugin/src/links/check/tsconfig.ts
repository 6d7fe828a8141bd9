import fs from 'node:fs'
import path from 'node:path'
import { createFilesMatcher, parseTsconfig, type TsConfigResult } from 'get-tsconfig'
import { readSource } from '../../source/read-source.ts'
import { relativePath } from '../../support/file-paths.ts'
import { findUp, isFolder } from '../../support/file-system.ts'

/** A tsconfig and all that it references. */
function readProjects(file: string, seen = new Set<string>()): TsConfigResult[] {
  if (seen.has(file)) return []
  seen.add(file)
  const config = parseTsconfig(file)
  const referenced = (config.references ?? []).map((reference) => path.resolve(path.dirname(file), reference.path))
  return [
    { path: file, config },
    ...referenced.flatMap((each) => readProjects(isFolder(each) ? path.join(each, 'tsconfig.json') : each, seen)),
  ]
}

function loads(project: TsConfigResult, declarationFile: string): boolean {
  const stem = (file: string): string => file.replace(/\.d\.ts$/, '')
  const isInTypes = project.config.compilerOptions?.types?.some(
    (entry) => stem(path.resolve(path.dirname(project.path), entry)) === stem(declarationFile),
  )
  return isInTypes === true || createFilesMatcher(project)(declarationFile) !== undefined
}

/** Whether a declaration file beside the tsconfig or the declaration, such as `env.d.ts`, pulls it in. */
function isReferenced(folders: readonly string[], declarationFile: string): boolean {
  const files = folders.filter(isFolder).flatMap((folder) =>
    fs
      .readdirSync(folder)
      .filter((name) => name.endsWith('.d.ts'))
      .map((name) => path.join(folder, name)),
  )
  return files.some((file) =>
    [...readSource(file).text.matchAll(/<reference\s+(?:path|types)=["']([^"']+)/g)].some(
      ([, target]) => path.resolve(path.dirname(file), target!) === declarationFile,
    ),
  )
}

/** Says so, with the fix, if the app has a tsconfig that does not load the declaration. */
export function findUnloadedDeclaration(
  root: string,
  declarationFile: string,
): { file: string; message: string } | undefined {
  const tsconfig = findUp(root, 'tsconfig.json')
  if (!tsconfig) return undefined
  const folder = path.dirname(tsconfig)
  try {
    if (readProjects(tsconfig).some((project) => loads(project, declarationFile))) return undefined
    if (isReferenced([folder, path.join(folder, 'src'), path.dirname(declarationFile)], declarationFile))
      return undefined
  } catch {
    // It may extend a config that its framework has yet to generate. That is for tsc to report.
    return undefined
  }
  const file = relativePath(root, tsconfig)
  const entry = relativePath(folder, declarationFile)
  return {
    file,
    message: `${file} does not load ${entry}, so virtual:paths has no types. Add "${entry}" to its "include", or move the file with the \`dts\` option.`,
  }
}
