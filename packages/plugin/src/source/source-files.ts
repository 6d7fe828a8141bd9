import path from 'node:path'
import { overlaps } from '../support/file-paths.ts'
import { ImportResolver } from './import-resolver.ts'
import { checkSourceSize, readSource } from './read-source.ts'
import { SourceFile } from './source-file.ts'
import type { Matches, TextSearch } from './text-search.ts'

/** The app's files as far as they have been read, so that each is parsed once however many evaluators ask for it. */
export class SourceFiles {
  readonly root: string
  readonly imports: ImportResolver
  readonly #files = new Map<string, SourceFile>()
  readonly #unsaved = new Map<string, string>()
  #search: TextSearch | undefined

  constructor(root: string) {
    this.root = root
    this.imports = new ImportResolver(root)
  }

  /**
   * @param file Absolute.
   * @throws A `UserError` past the size limit, or the system's error.
   */
  read(file: string): SourceFile {
    let source = this.#files.get(file)
    if (source) return source
    const unsaved = this.#unsaved.get(file)
    if (unsaved !== undefined) checkSourceSize(Buffer.byteLength(unsaved))
    this.#files.set(file, (source = new SourceFile(file, unsaved ?? readSource(file).text)))
    return source
  }

  /**
   * Has `read` give an editor's unsaved text for a file, until this is called again with `undefined`.
   * What was worked out from the old text stays, so treat the file as changed.
   * @param file Absolute.
   */
  override(file: string, text: string | undefined): void {
    if (text === undefined) this.#unsaved.delete(file)
    else this.#unsaved.set(file, text.replace(/^\uFEFF/, ''))
    this.#files.delete(file)
  }

  /** The absolute paths of the files that have unsaved text. They need not be on the disk. */
  get unsaved(): string[] {
    return [...this.#unsaved.keys()]
  }

  /** The absolute paths of the files that have been read. */
  get paths(): Iterable<string> {
    return this.#files.keys()
  }

  /** A search that `forget` keeps up to date. */
  async search(pattern: RegExp, withTests = false): Promise<Matches> {
    const { TextSearch } = await import('./text-search.ts')
    // Whoever searches also watches `src`. A text from elsewhere could grow old here unseen, so it is not kept.
    const src = path.join(this.root, 'src', path.sep)
    this.#search ??= new TextSearch(
      this.root,
      (file) => (file.startsWith(src) ? this.read(file) : readSource(file)).text,
    )
    return this.#search.find(pattern, withTests)
  }

  /** Drops what was read at or below these absolute paths, or everything. Unsaved text stays. */
  forget(changed?: readonly string[]): void {
    this.imports.forget(changed)
    for (const file of this.#files.keys())
      if (changed?.some((each) => overlaps(each, file)) ?? true) this.#files.delete(file)
    this.#search?.update(changed)
  }
}
