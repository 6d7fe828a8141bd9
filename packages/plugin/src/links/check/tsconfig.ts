import fs from 'node:fs'
import path from 'node:path'
import { createFilesMatcher, parseTsconfig, type TsConfigResult } from 'get-tsconfig'
import type { Settings } from '../../options/settings.ts'
import { allSpecifiersIn } from '../../source/imports.ts'
import { listFiles } from '../../source/list-files.ts'
import { readSource } from '../../source/read-source.ts'
import { relativePath } from '../../support/file-paths.ts'
import { findUp, isFile, isFolder } from '../../support/file-system.ts'
import { MARKER } from '../../support/marker.ts'

const DECLARATION = /\.d\.[cm]?ts$/
const REFERENCE = /^\s*\/\/\/\s*<reference\s+(?:path|types)\s*=\s*["']([^"']+)/gm
const ENDINGS = ['', '.ts', '.tsx', '.d.ts', '/index.ts', '/index.tsx', '/index.d.ts']

const referencesIn = (text: string): string[] => Array.from(text.matchAll(REFERENCE), ([, name]) => name!)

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

/** The TypeScript file that a file names, if there is one. */
function resolveFrom(file: string, name: string): string[] {
  const missing = path.resolve(path.dirname(file), name.replace(/\.jsx?$/, ''))
  const found = ENDINGS.map((ending) => missing + ending).find((each) => /\.[cm]?tsx?$/.test(each) && isFile(each))
  return found ? [found] : []
}

/** The files that a tsconfig names itself. */
function rootFilesOf(project: TsConfigResult): string[] {
  const { files, include = files ? [] : ['.'], compilerOptions } = project.config
  const starts = include.map((glob) => path.resolve(path.dirname(project.path), glob.replace(/[^/]*[*?].*/, '')))
  const keep = (relative: string): boolean => !/(?:^|\/)(?:\.[^/]*|node_modules)$/.test(relative)
  const candidates = [...new Set(starts)].flatMap((start) =>
    isFolder(start)
      ? listFiles(start, { label: start, ignore: [], keep }).map((file) => path.join(start, file))
      : start,
  )
  const matches = createFilesMatcher(project)
  return [
    ...candidates.filter((file) => matches(file)),
    ...[...(files ?? []), ...(compilerOptions?.types ?? [])].flatMap((name) => resolveFrom(project.path, name)),
  ]
}

/** Some files, and all that they lead to by the names that `namesIn` finds. */
function follow(files: readonly string[], namesIn: (text: string) => string[]): Set<string> {
  const found = new Set(files.filter(isFile))
  for (const file of found) {
    const { text } = readSource(file)
    for (const name of namesIn(text)) for (const next of resolveFrom(file, name)) found.add(next)
  }
  return found
}

/**
 * The declaration files that a project loads, or `undefined` if `wanted` is not among them. Following imports is slow,
 * so it is done only if `include` and the references do not reach `wanted`.
 */
function declarationsBeside(wanted: string, project: TsConfigResult): string[] | undefined {
  const roots = rootFilesOf(project)
  const isDeclaration = (file: string): boolean => DECLARATION.test(file)
  let loaded = follow(roots.filter(isDeclaration), referencesIn)
  // It may have yet to be written.
  if (createFilesMatcher(project)(wanted)) return [...loaded]
  if (!loaded.has(wanted))
    loaded = follow(roots, (text) => [
      ...referencesIn(text),
      ...allSpecifiersIn(text).filter((name) => name.startsWith('.')),
    ])
  return loaded.has(wanted) ? [...loaded].filter(isDeclaration) : undefined
}

interface Fault {
  file: string
  message: string
}

function unloaded(root: string, tsconfig: string, declarationFile: string): Fault {
  const file = relativePath(root, tsconfig)
  const entry = relativePath(path.dirname(tsconfig), declarationFile)
  return {
    file,
    message: `${file} does not load ${entry}, so virtual:paths has no types. Add "${entry}" to its "include", or move the file with the \`dts\` option.`,
  }
}

function clash(root: string, tsconfig: string, declarations: readonly string[]): Fault {
  const file = relativePath(root, tsconfig)
  const both = declarations.map((each) => relativePath(path.dirname(tsconfig), each)).join(' and ')
  return {
    file,
    message: `${file} loads both ${both}. TypeScript merges the two, so wrong links pass. Give each app a tsconfig that includes only its own declaration, or delete the second if it is left over.`,
  }
}

/** Says so, with the fix, if the app's tsconfig does not load the declaration, or loads another app's as well. */
export function findTsconfigFaults({ root, declarationFiles }: Settings, declarationFile: string): Fault[] {
  const tsconfig = findUp(root, 'tsconfig.json')
  if (!tsconfig) return []
  try {
    const own = declarationFiles.filter(isFile).map((file) => fs.realpathSync(file))
    const isRival = (file: string): boolean =>
      !own.includes(fs.realpathSync(file)) && readSource(file).text.startsWith(MARKER)
    const loading = readProjects(tsconfig).flatMap((project) => {
      const declarations = declarationsBeside(declarationFile, project)
      return declarations ? { config: project.path, rivals: declarations.filter(isRival) } : []
    })
    if (loading.length === 0) return [unloaded(root, tsconfig, declarationFile)]
    return loading.flatMap(({ config, rivals }) => rivals.map((rival) => clash(root, config, [declarationFile, rival])))
  } catch {
    // It may extend a config that its framework has yet to generate. That is for tsc to report.
    return []
  }
}
