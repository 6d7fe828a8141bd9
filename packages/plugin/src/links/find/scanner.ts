import path from 'node:path'
import { setImmediate } from 'node:timers/promises'
import type { Project } from '../../project/project.ts'
import type { Module } from '../../source/evaluate/index.ts'
import { parseScript } from '../../source/parse-script.ts'
import { PathSet } from '../../source/path-set.ts'
import type { SourceFile } from '../../source/source-file.ts'
import { escapeRegExp } from '../../support/escape-regexp.ts'
import { overlaps, relativePath } from '../../support/file-paths.ts'
import { findCarriers } from './carriers.ts'
import { FollowedImports } from './followed-imports.ts'
import { linkKnowledge } from './knowledge.ts'
import { withParsers } from './markup/parsers.ts'
import { comparedUrls } from '../answers/own-server.ts'
import type { Link } from '../link.ts'
import { LinkSlots } from './link-slots.ts'
import { listSourceFiles } from './source-files.ts'
import { describeUnread } from './unread.ts'
import { findLinks } from './find-links.ts'

interface FileScan {
  source?: SourceFile
  links: Link[]
  served: RegExp[]
  unread: string[]
}

export type Progress = (done: number, total: number) => void

const wordsFor = (names: readonly string[]): RegExp =>
  new RegExp(`\\b(?:${[...new Set(names)].join('|') || '(?!)'})\\b`, 'g')

/** How long a dev server may be kept from its requests. */
const TURN_MS = 30

/** Finds what may be links in an app, and after a change reads again only the files that it can affect. */
export class LinkScanner {
  readonly #project: Project
  readonly #imports: FollowedImports
  readonly #scans = new Map<string, FileScan>()
  readonly #carriers = new Map<string, string>()
  #carrierWords: RegExp | undefined
  #rulesKey = ''

  constructor(project: Project) {
    this.#project = project
    this.#imports = new FollowedImports(project.files)
  }

  get links(): Link[] {
    const all: Link[] = []
    for (const { links } of this.#scans.values()) for (const use of links) all.push(use)
    return all
  }

  /** The files that it has read, relative to the root. */
  get names(): string[] {
    return [...this.#scans.keys()]
  }

  /** The URLs that a server in the app's own code answers. */
  get served(): RegExp[] {
    return [...this.#scans.values()].flatMap(({ served }) => served)
  }

  /** A message for each file that could not be read. */
  get unread(): string[] {
    return [...this.#scans.values()].flatMap(({ unread }) => unread)
  }

  /** Whether a word stands more than once in the app's source. */
  isMentionedAgain(word: string): boolean {
    const pattern = wordsFor([escapeRegExp(word)])
    let mentions = 0
    for (const { source } of this.#scans.values())
      if (source?.text.includes(word) && (mentions += source.text.match(pattern)?.length ?? 0) > 1) return true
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
    const { settings } = this.#project
    const rules = new LinkSlots(settings)
    const rulesKey = JSON.stringify([settings.links, settings.frameworks.map(({ name }) => name)])
    const isWhole = !changed || rulesKey !== this.#rulesKey
    this.#rulesKey = rulesKey
    if (changed && this.#scans.size > 0) this.#project.files.forget(changed)
    if (isWhole) this.#scans.clear()
    const names = isWhole ? listSourceFiles(settings) : this.#affectedBy(changed)
    const evaluator = this.#imports.evaluator(linkKnowledge(rules))
    const scanFile = (name: string): Promise<FileScan> =>
      this.#scanFile(evaluator.module(path.join(settings.root, name)), rules)
    await this.#scanFiles(names, scanFile, onProgress)
    await this.#scanFiles(this.#gainCarriers(names), scanFile)
  }

  async #scanFiles(
    names: readonly string[],
    scanFile: (name: string) => Promise<FileScan>,
    onProgress?: Progress,
  ): Promise<void> {
    let turnEnd = performance.now() + TURN_MS
    for (const [done, name] of names.entries()) {
      onProgress?.(done, names.length)
      this.#scans.set(name, await scanFile(name))
      if (performance.now() < turnEnd) continue
      await setImmediate()
      turnEnd = performance.now() + TURN_MS
    }
    onProgress?.(names.length, names.length)
  }

  /** @returns The files that mention a constant or helper which these ones have just shown to be worth following. */
  #gainCarriers(scanned: readonly string[]): string[] {
    const found = findCarriers(scanned.flatMap((name) => this.#scans.get(name)!.links))
    const gained = found.filter(([name, file]) => !this.#carriers.has(`${name} ${file}`))
    if (gained.length === 0) return []
    for (const [name, file] of gained) this.#carriers.set(`${name} ${file}`, name)
    this.#carrierWords = wordsFor([...this.#carriers.values()])
    const exported = wordsFor(gained.flatMap(([name, file]) => (file ? [] : name)))
    const homes = new Set(gained.map(([, file]) => file))
    return [...this.#scans].flatMap(([name, { source }]) =>
      source && (homes.has(source.path) || source.text.search(exported) >= 0) ? name : [],
    )
  }

  #affectedBy(changed: readonly string[]): string[] {
    const { settings } = this.#project
    const nameOf = (file: string): string => relativePath(settings.root, file)
    const scope = new PathSet(changed.map(nameOf))
    const present = listSourceFiles(settings, scope)
    const hasNewFiles = present.some((name) => !this.#scans.has(name))
    const isChanged = (file: string): boolean => changed.some((each) => overlaps(each, file))
    const dependents = [...this.#imports.dependentsOf(isChanged, hasNewFiles)].map(nameOf)
    for (const name of this.#scans.keys()) if (scope.covers(name)) this.#scans.delete(name)
    return [...present, ...dependents.filter((name) => this.#scans.has(name))]
  }

  async #scanFile(module: Module, rules: LinkSlots): Promise<FileScan> {
    try {
      const links = await withParsers(() => findLinks(module, rules, this.#carrierWords))
      const source = this.#project.files.read(module.file)
      return { source, links, served: comparedUrls(module), unread: [] }
    } catch (error) {
      return { links: [], served: [], unread: describeUnread(module, error) }
    }
  }
}
