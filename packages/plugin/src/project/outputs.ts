import fs from 'node:fs'
import path from 'node:path'
import { isSameContent, join, type Content } from '../emit/content.ts'
import { mapFileOf } from '../emit/declaration-map.ts'
import { declarationEmitter, type DeclarationEmitter } from '../emit/declaration.ts'
import { emitRealModule } from '../emit/real-module.ts'
import { readManifest } from '../options/manifest.ts'
import { generatedFiles, type Settings } from '../options/settings.ts'
import { decodeSource } from '../source/read-source.ts'
import { codeOf, isMissing, reasonOf, UserError } from '../support/errors.ts'
import { locateFrom, relativePath } from '../support/file-paths.ts'
import { isOurs } from '../support/marker.ts'
import { memoize } from '../support/memoize.ts'
import type { Route } from '../table/types.ts'
import { usesSemicolons } from './semicolons.ts'
import { writeAtomically } from './write-file.ts'

/** A generated file that is not as it should be. Without `content`, it should be gone. */
export interface Change {
  file: string
  content: Content | undefined
}

/** What the generated files need, and where the declaration goes. */
export interface OutputPlan {
  changes: Change[]
  declarationFile: string | undefined
  /** Says why the declaration does not get its usual name, when it is first written. */
  remark: string | undefined
  /** The declaration's map. It is never committed, so it is no fault if it is out of date. */
  map: { file: string; content: () => Content } | undefined
}

const isUsers = (bytes: Buffer | undefined): boolean => !isOurs(bytes) && !!bytes?.toString().trim()

/** A file as UTF-8, with the line ends that Git may have changed put back; `undefined` if there is no file. */
function readExisting(root: string, file: string): Buffer | undefined {
  try {
    const bytes = fs.readFileSync(file)
    if (isOurs(bytes) && !bytes.includes('\r')) return bytes
    return Buffer.from(decodeSource(bytes).text.replaceAll('\r\n', '\n'))
  } catch (error) {
    if (isMissing(error)) return undefined
    throw new UserError(
      `Cannot read ${relativePath(root, file)} (${codeOf(error)}). Make it a readable file, or choose another path with the \`dts\` or \`module\` option.`,
    )
  }
}

export function hasGeneratedFile(settings: Settings): boolean {
  return generatedFiles(settings).some((file) => isOurs(readExisting(settings.root, file)))
}

/** Modules of the same name: TypeScript would skip the declaration for one, or take the declaration for that module. */
export function namesakesOf(declarationFile: string): string[] {
  const stem = declarationFile.replace(/\.d\.[cm]?ts$/, '')
  return ['.ts', '.tsx', '.js', '.jsx', '/index.ts', '/index.tsx', '/index.js'].map((ending) =>
    path.normalize(stem + ending),
  )
}

type Emit = ((routes: readonly Route[], existing?: Buffer) => Content) & Partial<Pick<DeclarationEmitter, 'map'>>

function emitterFor(settings: Settings, file: string): Emit {
  const locate = locateFrom(settings.root, file)
  if (file !== settings.moduleFile) return declarationEmitter(settings, relativePath(settings.root, file), locate)
  // Its imports are resolved from its own package, which may not be the app.
  const own = { ...settings, dependencies: readManifest(path.dirname(file)).dependencies }
  // The content is kept for the same routes, since each write comes back as a file event.
  const inStyle = memoize(
    (semicolons: boolean) =>
      memoize((routes: readonly Route[]) => join(emitRealModule(routes, own, locate, semicolons)), new WeakMap()),
    new Map(),
  )
  return (routes, existing) => inStyle(usesSemicolons(file, existing))(routes)
}

const emittersOf = memoize(
  (settings: Settings) => new Map(generatedFiles(settings).map((file) => [file, emitterFor(settings, file)])),
  new WeakMap(),
)

/** Compares the generated files on disk with what the routes call for. */
export function planOutputs(settings: Settings, routes: readonly Route[]): OutputPlan {
  const { root, declarationFiles, moduleFile } = settings
  const show = (file: string): string => relativePath(root, file)
  const existing = new Map(generatedFiles(settings).map((file) => [file, readExisting(root, file)]))
  const obstacles = declarationFiles.map((file) =>
    isUsers(existing.get(file))
      ? file
      : namesakesOf(file).find((other) => other === moduleFile || fs.existsSync(other)),
  )
  const declarationFile = declarationFiles[obstacles.indexOf(undefined)]
  if (!declarationFile && obstacles.length > 0) {
    throw new UserError(
      `Cannot write the declaration: ${show(obstacles.at(-1)!)} has that name, and typed-paths did not write it. Choose another path with the \`dts\` option (--dts).`,
    )
  }
  if (moduleFile && isUsers(existing.get(moduleFile))) {
    throw new UserError(
      `${show(moduleFile)} was not written by typed-paths, so it stays as it is. Choose another path with the \`module\` option (--module).`,
    )
  }
  const wanted = new Map(
    [declarationFile ?? [], moduleFile ?? []]
      .flat()
      .map((file) => [file, emittersOf(settings).get(file)!(routes, existing.get(file))]),
  )
  const changes = [...existing]
    .filter(([file, bytes]) => (wanted.has(file) ? !bytes || !isSameContent(wanted.get(file)!, bytes) : isOurs(bytes)))
    .map(([file]) => ({ file, content: wanted.get(file) }))
    // Deletions last, so that a declaration that moves is never missing.
    .sort((a, b) => Number(!a.content) - Number(!b.content))
  const isNewPlace = obstacles[0] !== undefined && !isOurs(existing.get(declarationFile!))
  const remark = isNewPlace
    ? `The declaration is ${show(declarationFile!)}, since ${show(obstacles[0]!)} has its usual name.`
    : undefined
  const map = declarationFile && {
    file: path.join(root, mapFileOf(show(declarationFile))),
    content: () => emittersOf(settings).get(declarationFile)!.map!(routes),
  }
  return { changes, declarationFile, remark, map: map || undefined }
}

/** Writes a map into a folder that ignores itself in Git. Only editors need it, so a read-only root is no error. */
function saveMap(file: string, content: Content): void {
  try {
    if (fs.existsSync(file) && isSameContent(content, fs.readFileSync(file))) return
    const ignoreFile = path.join(path.dirname(file), '.gitignore')
    if (!fs.existsSync(ignoreFile)) writeAtomically(ignoreFile, join('*\n'))
    writeAtomically(file, content)
  } catch (error) {
    if (!codeOf(error)) throw error
  }
}

/** @throws A `UserError` if a file cannot be written. That file then stays as it was. */
export function applyPlan(root: string, { changes, map }: OutputPlan): void {
  for (const { file, content } of changes) {
    try {
      if (content) writeAtomically(file, content)
      else fs.rmSync(file, { force: true })
    } catch (error) {
      throw new UserError(
        `Cannot write ${relativePath(root, file)} (${reasonOf(error)}). Check that its folder is writable and the disk has room, or choose another path with the \`dts\` or \`module\` option.`,
      )
    }
  }
  if (map) saveMap(map.file, map.content())
}

/** Tells the user of a change that was not made. */
export function describeChange(root: string, { file }: Change): string {
  return `${relativePath(root, file)} is ${fs.existsSync(file) ? 'out of date' : 'missing'}. Run \`typed-paths generate\`.`
}
