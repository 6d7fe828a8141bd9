import type { Settings } from '../../options/settings.ts'
import type { Module } from '../../source/evaluate/index.ts'
import { CODE_FILE } from '../../source/scripts.ts'
import { SourceFile } from '../../source/source-file.ts'
import type { SourceFiles } from '../../source/source-files.ts'
import type { Span } from '../../source/syntax.ts'
import type { Route } from '../../table/types.ts'
import { findTypedLinks, findTypedLinksIn } from './find-typed-links.ts'
import { failsBuild, faultsAmong, type Fault } from './judge.ts'
import { locate } from './locate.ts'
import { findingFor, isExcused, type TypedFinding } from './typed-finding.ts'
import { TypedImports, type Resolve } from './typed-imports.ts'
import type { TypedLink } from './typed-link.ts'

/** What a bundler has made of a file, with the typed links in it. */
export interface CompiledFile {
  /** Absolute. */
  file: string
  code: string
  links: readonly TypedLink[]
}

/** Reads the typed links of a file, as it is written or as a bundler has compiled it. */
export class TypedLinks {
  readonly #settings: Settings
  readonly #imports: TypedImports

  constructor(settings: Settings, files: SourceFiles) {
    this.#settings = settings
    this.#imports = new TypedImports(files, settings)
  }

  moduleOf(file: string): Module {
    return this.#imports.evaluator.module(file)
  }

  /**
   * The links in a file's scripts and markup.
   * @throws A `SyntaxFault`, or a `UserError` if the parser for its markup is missing.
   */
  async inWritten(source: SourceFile): Promise<TypedLink[]> {
    const { path, text } = source
    if (path.endsWith('.md') || !this.#imports.areIn(path, text)) return []
    const isCode = CODE_FILE.test(path)
    if (isCode && source.fault) throw source.fault
    const module = this.#imports.evaluator.moduleFrom(path, isCode ? source : new SourceFile('empty.js', ''))
    const inScripts = findTypedLinks(module, this.#imports)
    if (/\.[cm]?[jt]sx?$/.test(path)) return inScripts
    // A build needs the readers of markup only once it has failed.
    const markup = await (await import('./markup.ts')).markupIn(source, module)
    return [...inScripts, ...findTypedLinksIn(markup, this.#imports)].sort((a, b) => a.start - b.start)
  }

  /**
   * The links in a module that a bundler has compiled, with its imports as that bundler resolves them.
   * @returns `undefined` if it imports nothing of ours.
   */
  async inModule(file: string, code: string, resolve: Resolve): Promise<CompiledFile | undefined> {
    for (;;) {
      const compiled = this.#mayBeIn(file, code) ? this.inCompiled(file, code) : undefined
      if (!(await this.#imports.confirm(resolve))) return compiled
    }
  }

  /** Whether the text of some code leaves it open that there are typed links in it. */
  #mayBeIn(file: string, code: string): boolean {
    if (this.#imports.areIn(file, code)) return true
    // A template may be a module of its own, apart from the script that imports for it.
    return file.endsWith('.vue') && this.#imports.areIn(file, this.moduleOf(file).source.text)
  }

  /** @param code JavaScript or TypeScript, whatever kind of file it was made from. */
  inCompiled(file: string, code: string): CompiledFile {
    // JavaScript has the smaller syntax tree, and is what compilers leave.
    const plain = new SourceFile('code.jsx', code)
    const source = plain.fault ? new SourceFile(file.endsWith('x') ? 'code.tsx' : 'code.ts', code) : plain
    return { file, code, links: findTypedLinks(this.#imports.evaluator.moduleFrom(file, source), this.#imports) }
  }

  /** The faults in compiled code that fail a build and that no comment excuses, each placed in the original file. */
  async findingsIn({ file, code, links }: CompiledFile, routes: readonly Route[]): Promise<TypedFinding[]> {
    const settings = this.#settings
    const faults = faultsAmong(links, { routes, settings }).filter(failsBuild)
    if (faults.length === 0) return []
    const original = this.#read(file)
    const written = faultsAmong(original ? await this.inWritten(original).catch(() => []) : [], { routes, settings })
    const taken: Span[] = written.map(({ link }) => link)
    const placed = new Set<Fault>()
    const unplaced: TypedFinding[] = []
    for (const fault of faults) {
      // A compiler may repeat or reorder a link, so each one that is written with the same fault counts.
      const same = written.filter(({ message }) => message === fault.message)
      const place = same.length === 0 && original && locate(code, fault.link, original.text, taken)
      for (const each of same) placed.add(each)
      if (place) {
        taken.push(place)
        placed.add({ ...fault, link: { by: fault.link.by, key: fault.link.key, start: place.start, end: place.end } })
      } else if (same.length === 0) {
        const message = `${fault.message} (This is the file as it was compiled.)`
        unplaced.push(findingFor(new SourceFile(file, code), { ...fault, message }, settings.root))
      }
    }
    const unexcused = [...placed].filter(({ link }) => !isExcused(original!, link))
    return [...unexcused.map((fault) => findingFor(original!, fault, settings.root)), ...unplaced]
  }

  /** @returns Whether the change may alter the links of other files. */
  forget(file: string): boolean {
    return this.#imports.forget(file)
  }

  /** `undefined` for a module that has no file. */
  #read(file: string): SourceFile | undefined {
    try {
      return this.#imports.evaluator.files.read(file)
    } catch {
      return undefined
    }
  }
}
