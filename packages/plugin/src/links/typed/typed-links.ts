import type { Settings } from '../../options/settings.ts'
import { readSource } from '../../source/read-source.ts'
import { CODE_FILE } from '../../source/scripts.ts'
import { SourceFile } from '../../source/source-file.ts'
import { SourceFiles } from '../../source/source-files.ts'
import type { Span } from '../../source/syntax.ts'
import { relativePath } from '../../support/file-paths.ts'
import type { Route } from '../../table/types.ts'
import { codeFrame, type Finding } from '../finding.ts'
import { findTypedLinks } from './find-typed-links.ts'
import { judge } from './judge.ts'
import { locate } from './locate.ts'
import { TypedImports, type Rename } from './typed-imports.ts'
import type { TypedLink } from './typed-link.ts'

/** What a bundler has made of a file, with the typed links in it. */
export interface CompiledFile {
  /** Absolute. */
  file: string
  code: string
  uses: readonly TypedLink[]
}

type Fault = TypedLink & { message: string }

const faultsAmong = (uses: readonly TypedLink[], routes: readonly Route[]): Fault[] =>
  uses.flatMap((use) => {
    const message = judge(use, routes)
    return message ? { ...use, message } : []
  })

function readOriginal(file: string): SourceFile | undefined {
  try {
    return new SourceFile(file, readSource(file).text)
  } catch {
    return undefined
  }
}

/** Finds the typed links that lead to no route, or lack a param. It needs no bundler. */
export class TypedLinks {
  readonly #root: string
  readonly #imports: TypedImports

  constructor(settings: Settings, files: SourceFiles = new SourceFiles(settings.root), rename?: Rename) {
    this.#root = settings.root
    this.#imports = new TypedImports(files, settings, rename)
  }

  /**
   * The faults in a file as it is written. Of a component file, that is its scripts; its markup takes `inCompiled`.
   * @param file Absolute.
   */
  faultsIn(file: string, text: string, routes: readonly Route[]): Finding[] {
    const source = new SourceFile(file, text)
    return this.#faultsInSource(source, routes).map((fault) => this.#finding(source, fault, fault))
  }

  /** Whether the text of some code leaves it open that there are typed links in it. */
  mayBeIn(file: string, code: string): boolean {
    if (this.#imports.areIn(file, code)) return true
    // A template may be a module of its own, apart from the script that imports for it.
    return file.endsWith('.vue') && this.#imports.areIn(file, this.#imports.evaluator.module(file).source.text)
  }

  /** @param code JavaScript or TypeScript, whatever kind of file it was made from. */
  inCompiled(file: string, code: string): CompiledFile {
    // JavaScript has the smaller syntax tree, and is what compilers leave.
    const source = new SourceFile('code.jsx', code)
    const uses = this.#usesIn(
      file,
      source.fault ? new SourceFile(file.endsWith('x') ? 'code.tsx' : 'code.ts', code) : source,
    )
    return { file, code, uses }
  }

  /** The faults in compiled code, each at its place in the file as it is written. */
  faultsOf({ file, code, uses }: CompiledFile, routes: readonly Route[]): Finding[] {
    const faults = faultsAmong(uses, routes)
    const original = faults.length > 0 ? readOriginal(file) : undefined
    const inScripts = original && CODE_FILE.test(file) ? this.#faultsInSource(original, routes) : []
    const taken: Span[] = [...inScripts]
    const findings = faults.map((fault) => {
      const index = inScripts.findIndex(({ message }) => message === fault.message)
      const place = index >= 0 ? inScripts.splice(index, 1)[0] : original && locate(code, fault, original.text, taken)
      if (place) {
        taken.push(place)
        return this.#finding(original!, place, fault)
      }
      const message = `${fault.message} (This is the file as it was compiled.)`
      return this.#finding(new SourceFile(file, code), fault, { ...fault, message })
    })
    return findings.sort((a, b) => a.line - b.line || a.column - b.column)
  }

  /** @returns Whether the change may alter the links of other files. */
  forget(file: string): boolean {
    return this.#imports.forget(file)
  }

  #usesIn(file: string, source: SourceFile): TypedLink[] {
    return findTypedLinks(this.#imports.evaluator.moduleFrom(file, source), this.#imports)
  }

  #faultsInSource(source: SourceFile, routes: readonly Route[]): Fault[] {
    return this.#imports.areIn(source.path, source.text) ? faultsAmong(this.#usesIn(source.path, source), routes) : []
  }

  #finding({ path, lines }: SourceFile, { start, end }: Span, { key, message }: Fault): Finding {
    const { line, column } = lines.positionOf(start)
    const frame = codeFrame(lines, line, column, end - start)
    return { file: relativePath(this.#root, path), line, column, href: key, message, frame }
  }
}
