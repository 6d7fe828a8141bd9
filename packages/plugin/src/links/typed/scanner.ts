import path from 'node:path'
import type { Project } from '../../project/project.ts'
import type { SourceFile } from '../../source/source-file.ts'
import { overlaps } from '../../support/file-paths.ts'
import type { Route } from '../../table/types.ts'
import { describeUnread } from '../find/unread.ts'
import { faultsAmong } from './judge.ts'
import { PATHS } from './meaning.ts'
import { findingFor, isExcused, type TypedFinding } from './typed-finding.ts'
import type { TypedLink } from './typed-link.ts'
import { TypedLinks } from './typed-links.ts'

/** The typed links of one file as it is written. */
export interface TypedFile {
  source: SourceFile
  links: readonly TypedLink[]
}

export interface TypedReport {
  dead: TypedFinding[]
  /** How many links name a route. */
  checked: number
  /** A message for each file that could not be read. */
  unread: string[]
}

interface FileScan extends Partial<TypedFile> {
  /** Absolute. */
  file: string
  unread?: string[]
  /** The last judgement, which holds until the routes change. */
  judged?: { routes: readonly Route[]; dead: TypedFinding[] }
}

/** Finds an app's stale typed links, with no bundler. After a change it reads only what that can affect. */
export class TypedLinkScanner {
  readonly #project: Project
  #links: TypedLinks | undefined
  #scans = new Map<string, FileScan>()

  constructor(project: Project) {
    this.#project = project
  }

  /** The files that have typed links, sound or not. */
  get files(): TypedFile[] {
    return [...this.#scans.values()].flatMap(({ source, links }) => (source && links?.length ? { source, links } : []))
  }

  /**
   * @param names All the files to look at, relative to the root.
   * @param changed Absolute paths of files or folders. Without them, every file is read again.
   */
  async scan(names: readonly string[], changed?: readonly string[]): Promise<void> {
    const { settings, files } = this.#project
    const affectsAll = !changed || changed.filter((file) => this.#links?.forget(file) ?? true).length > 0
    const before = affectsAll ? undefined : this.#scans
    if (affectsAll) this.#links = this.#mayHaveLinks(names) ? new TypedLinks(settings, files) : undefined
    const scans = new Map<string, FileScan>()
    for (const name of this.#links ? names : []) {
      const known = before?.get(name)
      const isFresh = known && !changed!.some((file) => overlaps(file, known.file))
      scans.set(name, isFresh ? known : await this.#scanFile(path.join(settings.root, name)))
    }
    this.#scans = scans
  }

  report(routes: readonly Route[]): TypedReport {
    const { settings } = this.#project
    const report: TypedReport = { dead: [], checked: 0, unread: [] }
    for (const scan of this.#scans.values()) {
      const { source, links, unread } = scan
      if (unread) report.unread.push(...unread)
      if (!source || !links?.length) continue
      if (scan.judged?.routes !== routes) {
        const faults = faultsAmong(links, { routes, settings }).filter(({ link }) => !isExcused(source, link))
        scan.judged = { routes, dead: faults.map((fault) => findingFor(source, fault, settings.root)) }
      }
      report.dead.push(...scan.judged.dead)
      report.checked += links.filter(({ isIndirect }) => !isIndirect).length
    }
    return report
  }

  /** Following every import takes time, and leads to no route in an app that only has its plain links checked. */
  #mayHaveLinks(names: readonly string[]): boolean {
    const { settings, files } = this.#project
    if (settings.moduleFile || settings.dependencies.has('vite-plugin-typed-paths')) return true
    return names.some((name) => {
      try {
        return files.read(path.join(settings.root, name)).text.includes(PATHS)
      } catch {
        return false
      }
    })
  }

  async #scanFile(file: string): Promise<FileScan> {
    try {
      const source = this.#project.files.read(file)
      return { file, source, links: await this.#links!.inWritten(source) }
    } catch (error) {
      return { file, unread: describeUnread(this.#links!.moduleOf(file), error) }
    }
  }
}
