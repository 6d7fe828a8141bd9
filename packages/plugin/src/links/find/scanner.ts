import path from 'node:path'
import { setImmediate } from 'node:timers/promises'
import type { Project } from '../../project/project.ts'
import type { Module } from '../../source/evaluate/index.ts'
import { parseScript } from '../../source/parse-script.ts'
import { PathSet } from '../../source/path-set.ts'
import type { SourceFile } from '../../source/source-file.ts'
import { overlaps, relativePath } from '../../support/file-paths.ts'
import { comparedUrls } from '../answers/own-server.ts'
import type { Link } from '../link.ts'
import { PathHolders } from './path-holders.ts'
import { findLinks } from './find-links.ts'
import { FollowedImports } from './followed-imports.ts'
import { linkKnowledge } from './knowledge.ts'
import { LinkSlots } from './link-slots.ts'
import { withParsers } from './markup/parsers.ts'
import { Reach } from './reach.ts'
import { describeUnread } from './unread.ts'

interface FileScan {
  source?: SourceFile
  /** What the file shows by itself, before the names of path holders are followed in it. */
  ownLinks: Link[]
  links: Link[]
  served: RegExp[]
  unread: string[]
}

export type Progress = (done: number, total: number) => void

/** How long a dev server may be kept from its requests. */
const TURN_MS = 30

async function inTurns(
  names: readonly string[],
  task: (name: string) => Promise<void>,
  onProgress?: Progress,
): Promise<void> {
  let turnEnd = performance.now() + TURN_MS
  for (const [done, name] of names.entries()) {
    onProgress?.(done, names.length)
    await task(name)
    if (performance.now() < turnEnd) continue
    await setImmediate()
    turnEnd = performance.now() + TURN_MS
  }
  onProgress?.(names.length, names.length)
}

/** Finds what may be links in an app, and after a change reads again only the files that it can affect. */
export class LinkScanner {
  readonly reach: Reach
  readonly #project: Project
  readonly #imports: FollowedImports
  readonly #scans = new Map<string, FileScan>()
  #names: readonly string[] = []
  #holders = new PathHolders([])
  #rulesKey = ''

  constructor(project: Project) {
    this.reach = new Reach(project)
    this.#project = project
    this.#imports = new FollowedImports(project.files)
  }

  /** The files that it has read, relative to the root and in order. */
  get names(): readonly string[] {
    return this.#names
  }

  get links(): Link[] {
    return this.#gather(({ links }) => links)
  }

  /** The URLs that a server in the app's own code answers. */
  get served(): RegExp[] {
    return this.#gather(({ served }) => served)
  }

  /** A message for each file that could not be read. */
  get unread(): string[] {
    return this.#gather(({ unread }) => unread)
  }

  /** Whether a regular expression fits more than one place in the app's source. */
  isMentionedAgain(written: string): boolean {
    const pattern = new RegExp(written, 'g')
    let mentions = 0
    for (const { source } of this.#scans.values())
      if ((mentions += source?.text.match(pattern)?.length ?? 0) > 1) return true
    return false
  }

  /** Whether a path is that of a source file that it has read. */
  has(file: string): boolean {
    return this.#scans.has(relativePath(this.#project.settings.root, file))
  }

  /** @param changed Absolute paths of files or folders. Without them, it reads the whole app. */
  async scan(changed?: readonly string[], onProgress?: Progress): Promise<void> {
    // A parser that does not load is one failure, not one for each file.
    parseScript('', 'jsx')
    const { settings, files } = this.#project
    const rules = new LinkSlots(settings)
    const rulesKey = JSON.stringify([settings.links, settings.base, settings.frameworks.map(({ name }) => name)])
    const scope = rulesKey === this.#rulesKey ? changed : undefined
    this.#rulesKey = rulesKey
    if (changed && this.#scans.size > 0) files.forget(changed)
    const names = this.reach.update(scope)
    this.#forget(names, scope)
    const fresh = new Set(names.filter((name) => !this.#scans.has(name)))
    const evaluator = this.#imports.evaluator(linkKnowledge(rules))
    const moduleOf = (name: string): Module => evaluator.module(path.join(settings.root, name))
    await inTurns(
      [...fresh],
      async (name) => void this.#scans.set(name, await this.#scanFile(moduleOf(name), rules)),
      onProgress,
    )
    this.#names = names

    const [before, holders] = [this.#holders, new PathHolders(this.#gather(({ ownLinks }) => ownLinks))]
    this.#holders = holders
    const differs = holders.differenceFrom(before)
    const affected = names.filter((name) => {
      const { source } = this.#scans.get(name)!
      return source && (fresh.has(name) || differs(source))
    })
    await inTurns(affected, async (name) => {
      const scan = this.#scans.get(name)!
      const words = holders.wordsIn(scan.source!)
      const { links, unread } =
        words.length > 0 ? await this.#scanFile(moduleOf(name), rules, words) : { links: scan.ownLinks, unread: [] }
      Object.assign(scan, { links, unread })
    })
  }

  #gather<Item>(itemsOf: (scan: FileScan) => readonly Item[]): Item[] {
    const all: Item[] = []
    for (const name of this.#names) for (const item of itemsOf(this.#scans.get(name)!)) all.push(item)
    return all
  }

  /** Drops the scans of the files that have changed or gone, and of those whose values come from there. */
  #forget(names: readonly string[], changed: readonly string[] | undefined): void {
    const nameOf = (file: string): string => relativePath(this.#project.settings.root, file)
    const scope = new PathSet(changed?.map(nameOf) ?? [''])
    const present = names === this.#names ? undefined : new Set(names)
    const isChanged = (file: string): boolean => changed!.some((each) => overlaps(each, file))
    const hasNewFiles = changed?.some((file) => !this.has(file))
    const dependents = changed ? this.#imports.dependentsOf(isChanged, hasNewFiles!) : []
    for (const name of this.#scans.keys())
      if (scope.covers(name) || present?.has(name) === false) this.#scans.delete(name)
    for (const file of dependents) this.#scans.delete(nameOf(file))
    this.#names = this.#names.filter((name) => this.#scans.has(name))
  }

  async #scanFile(module: Module, rules: LinkSlots, holders: readonly RegExp[] = []): Promise<FileScan> {
    try {
      const links = await withParsers(() => findLinks(module, rules, holders))
      const source = this.#project.files.read(module.file)
      return { source, ownLinks: links, links, served: comparedUrls(module), unread: [] }
    } catch (error) {
      return { ownLinks: [], links: [], served: [], unread: describeUnread(module, error) }
    }
  }
}
