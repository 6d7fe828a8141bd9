import path from 'node:path'
import type { Settings } from '../../options/settings.ts'
import type { Project } from '../../project/project.ts'
import { specifiersIn } from '../../source/imports.ts'
import { listFiles } from '../../source/list-files.ts'
import { PathSet } from '../../source/path-set.ts'
import { CODE_FILE } from '../../source/scripts.ts'
import { importsTestPackage } from '../../source/test-files.ts'
import { compareText } from '../../support/compare-text.ts'
import { UsageError } from '../../support/errors.ts'
import { relativePath } from '../../support/file-paths.ts'
import { isFile, isFolder } from '../../support/file-system.ts'
import { memoize } from '../../support/memoize.ts'
import { A_TEST, SetAside, type Reason } from './set-aside.ts'

const ENDING = /(?:\/index)?\.[^./]+$/

/** The root, and the folders that `links.include` adds. */
function topsOf({ root, links }: Settings): string[] {
  const included = (links.include ?? []).map((written) => {
    const folder = path.resolve(root, written)
    if (isFolder(folder)) return folder
    throw new UsageError(`\`links.include\` names "${written}", which is no folder. Give it relative to the root.`)
  })
  return [root, ...included]
}

/** The files below `top` that `keep` and `links.exclude` leave, relative to the root. */
export function listBelow(
  top: string,
  { root, links }: Settings,
  keep: (name: string, own: string, isFolder: boolean) => boolean,
): string[] {
  const prefix = top === root ? '' : `${relativePath(root, top)}/`
  const ignore = (links.exclude ?? []).map((glob) => (glob.startsWith(prefix) ? glob.slice(prefix.length) : glob))
  const listed = listFiles(top, { label: prefix, ignore, keep: (own, isBelow) => keep(prefix + own, own, isBelow) })
  return listed.map((file) => prefix + file)
}

/**
 * Tells which files are the app's: those that lie among its source, and those that its routes are made of or that any
 * of these import, wherever they lie. Names are relative to the root.
 */
export class Reach {
  readonly #project: Project
  /** The files that lie among the app's source, each with whether its imports give it away as a test. */
  readonly #listed = new Map<string, boolean>()
  /** For each file, the files that it imports and that are not in `#listed`. */
  readonly #further = new Map<string, string[]>()
  /** The listed files without their endings, so that most imports need no look at the disk. */
  #stems = new Set<string>()
  #names: string[] = []

  constructor(project: Project) {
    this.#project = project
  }

  /**
   * @param changed Absolute paths of files or folders. Without them, it looks at the whole app.
   * @returns The files to read, in order.
   */
  update(changed?: readonly string[]): readonly string[] {
    const { settings, files, table } = this.#project
    const nameOf = (file: string): string => relativePath(settings.root, file)
    const scope = new PathSet(changed?.map(nameOf) ?? [''])
    const isEdit = changed?.every((file) => this.#listed.has(nameOf(file)) && isFile(file))
    const setAside = memoize((top: string) => new SetAside(top, settings), new Map())
    if (isEdit) for (const name of changed!.map(nameOf)) this.#note(name)
    else {
      for (const name of this.#listed.keys()) if (scope.covers(name)) this.#listed.delete(name)
      const keep = (top: string) => (name: string, own: string, isBelow: boolean) =>
        (name.startsWith('../') || scope.leadsTo(name)) && !setAside(top).reasonFor(own, isBelow)
      const unsaved = files.unsaved.map(nameOf).filter((name) => !name.startsWith('../'))
      const found = topsOf(settings).flatMap((top) => listBelow(top, settings, keep(top)))
      for (const name of [...found, ...unsaved.filter((each) => !setAside(settings.root).reasonAlong(each))])
        this.#note(name)
      this.#further.clear()
      this.#stems = new Set([...this.#listed.keys()].map((name) => name.replace(ENDING, '')))
    }
    const reached = new Set([...this.#listed].flatMap(([name, isTest]) => (isTest ? [] : name)))
    const added: string[] = []
    const add = (name: string): void => {
      if (this.#listed.has(name) || reached.has(name) || this.#reasonAlong(name, setAside)?.isFinal) return
      reached.add(name)
      added.push(name)
    }
    for (const { files: own, page } of table.routes) for (const name of page ? [...own, page] : own) add(name)
    for (const name of reached) this.#furtherFrom(name).forEach(add)
    for (const name of this.#excludedAmong(added)) reached.delete(name)
    const isSame = reached.size === this.#names.length && this.#names.every((name) => reached.has(name))
    return isSame ? this.#names : (this.#names = [...reached].sort(compareText))
  }

  /** Why a file is not among them. */
  whyNotRead(name: string): string {
    const reason = this.#reasonAlong(name, (top) => new SetAside(top, this.#project.settings))
    if (reason?.isFinal) return reason.text
    if (this.#excludedAmong([name]).length > 0) return '`links.exclude` names it'
    return `${reason?.text ?? "it lies outside the app's folder"}, and nothing in the app imports it. \`links.include\` adds a folder`
  }

  #note(name: string): void {
    this.#listed.set(name, this.#isTest(name))
    this.#further.delete(name)
  }

  /** The empty text for a file that cannot be read, which is reported when its turn comes. */
  #codeOf(name: string): string {
    const { settings, files } = this.#project
    try {
      return CODE_FILE.test(name) ? files.read(path.join(settings.root, name)).text : ''
    } catch {
      return ''
    }
  }

  #isTest(name: string): boolean {
    return !this.#project.settings.links.tests && importsTestPackage(this.#codeOf(name))
  }

  #reasonAlong(name: string, setAside: (top: string) => SetAside): Reason | undefined {
    const { root } = this.#project.settings
    const [up] = /^(?:\.\.\/)*/.exec(name)!
    const reason = setAside(path.resolve(root, up)).reasonAlong(name.slice(up.length))
    return !reason?.isFinal && this.#isTest(name) ? A_TEST : reason
  }

  #furtherFrom(name: string): string[] {
    const { settings, files } = this.#project
    const find = (): string[] =>
      specifiersIn(this.#codeOf(name)).flatMap((specifier) => {
        if (specifier.startsWith('.') && this.#stems.has(path.posix.join(name, '..', specifier))) return []
        const file = files.imports.resolve(specifier, path.join(settings.root, name))
        const target = file && relativePath(settings.root, file)
        return target && !this.#listed.has(target) ? target : []
      })
    return memoize(find, this.#further)(name)
  }

  #excludedAmong(names: readonly string[]): string[] {
    const { settings } = this.#project
    if (!settings.links.exclude?.length) return []
    const scope = new PathSet(names)
    const tops = new Set(names.map((name) => path.resolve(settings.root, /^(?:\.\.\/)*/.exec(name)![0])))
    const kept = new Set([...tops].flatMap((top) => listBelow(top, settings, (name) => scope.leadsTo(name))))
    return names.filter((name) => !kept.has(name))
  }
}
