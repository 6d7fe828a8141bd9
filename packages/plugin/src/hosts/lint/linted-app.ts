import path from 'node:path'
import { LinkChecker } from '../../links/check/checker.ts'
import { inAppFolder, openApp } from '../../project/open-app.ts'
import type { Project } from '../../project/project.ts'
import type { AppReader } from '../../source/app-reader.ts'
import { readSource } from '../../source/read-source.ts'
import { UserError } from '../../support/errors.ts'
import { relativePath } from '../../support/file-paths.ts'
import { DiskChanges } from './disk-changes.ts'
import type { Problem } from './protocol.ts'

/** What `check` says of an app's files. Paths are relative to the root. */
interface Results {
  findings: (Problem & { file: string })[]
  /** Each starts with the name of its file. */
  unread: string[]
}

function savedText(file: string): string | undefined {
  try {
    return readSource(file).text
  } catch {
    return undefined
  }
}

/** One app as it is on the disk, but for the one file that is being linted. */
export class LintedApp {
  readonly #folder: string
  readonly #changes: DiskChanges
  #opened: { project: Project; checker: LinkChecker } | undefined
  #openError: UserError | undefined
  /** What the plugin's options were read through. */
  #configReader: AppReader | undefined
  /** A linter never says that a file was closed, so unsaved text counts only until another file is linted. */
  #unsaved: { file: string; text: string } | undefined
  /** The paths that the checker has yet to read again, or `all` at first. */
  #toScan: Set<string> | 'all' = 'all'
  #results: Results | undefined

  constructor(folder: string) {
    this.#folder = folder
    this.#changes = new DiskChanges(folder)
  }

  /** Why the routes cannot be read, or not all of them. */
  get failure(): UserError | undefined {
    return this.#openError ?? this.#opened?.project.error
  }

  /** Brings the options and the routes up to date with the disk. */
  async catchUp(): Promise<void> {
    const changed = await this.#changes.take()
    if (changed.length === 0 && (this.#opened ?? this.#openError)) return
    if (!this.#opened || this.#configReader!.isOutdatedBy(changed)) await this.#open()
    else {
      const { project } = this.#opened
      // The routes are always those of the saved files.
      this.#setUnsaved(undefined)
      await inAppFolder(this.#folder, () => project.update(changed))
      this.#markChanged(changed)
    }
    const project = this.#opened?.project
    this.#changes.include(this.#configReader?.watched ?? [])
    if (project) this.#changes.include([project.settings.root, ...project.watched, ...project.settings.publicFolders])
  }

  /** @param file Absolute. */
  async problemsIn(file: string, text: string): Promise<Problem[]> {
    if (!this.#opened) return []
    this.#setUnsaved(text === savedText(file) ? undefined : { file, text })
    const name = relativePath(this.#opened.project.settings.root, file)
    const { findings, unread } = await this.#check()
    return [
      ...unread
        .filter((each) => each.startsWith(name) && /^[: ]/.test(each.slice(name.length)))
        .map((message) => ({ message })),
      ...findings.filter((each) => each.file === name),
    ]
  }

  /** Those of all files, with no unsaved text. */
  async savedProblems(): Promise<Results | undefined> {
    if (!this.#opened) return undefined
    this.#setUnsaved(undefined)
    return this.#check()
  }

  async #open(): Promise<void> {
    this.#opened = this.#openError = this.#unsaved = this.#results = undefined
    this.#toScan = 'all'
    const onReader = (reader: AppReader): void => void (this.#configReader = reader)
    const request = { folder: this.#folder, configFile: undefined, mode: undefined, judgesLinks: true, onReader }
    try {
      const project = await openApp(request, () => {})
      this.#opened = { project, checker: new LinkChecker(project) }
    } catch (error) {
      if (!(error instanceof UserError)) throw error
      this.#openError = error
    }
  }

  #markChanged(paths: readonly string[]): void {
    if (this.#toScan !== 'all') for (const each of paths) this.#toScan.add(each)
    this.#results = undefined
  }

  #setUnsaved(unsaved: { file: string; text: string } | undefined): void {
    const before = this.#unsaved
    if (before?.file === unsaved?.file && before?.text === unsaved?.text) return
    const { files } = this.#opened!.project
    if (before) files.override(before.file, undefined)
    if (unsaved) files.override(unsaved.file, unsaved.text)
    this.#markChanged([before, unsaved].flatMap((each) => each?.file ?? []))
    this.#unsaved = unsaved
  }

  async #check(): Promise<Results> {
    if (this.#results) return this.#results
    const { project, checker } = this.#opened!
    // A router that is half edited would make every link dead.
    const { routes } = project.lastGood ?? project.table
    if (project.error && routes.length === 0) return { findings: [], unread: [] }
    await checker.scan(this.#toScan === 'all' ? undefined : [...this.#toScan])
    this.#toScan = new Set()
    const { dead, unread } = checker.report(routes)
    this.#changes.include([...project.files.paths].filter((file) => !file.startsWith(this.#folder + path.sep)))
    const findings = dead.map(({ file, message, start, end, suggestion }) => ({
      file,
      message,
      start,
      end,
      suggestion,
    }))
    return (this.#results = { findings, unread })
  }
}
