import { LIMITS } from '../../support/limits.ts'
import { CODE_FILE } from '../scripts.ts'
import type { SourceFile } from '../source-file.ts'
import type { SourceFiles } from '../source-files.ts'
import { evaluateNode } from './expressions.ts'
import { libraryValue } from './library.ts'
import { Module } from './module.ts'
import { hole, type Hole, type Place, type Value } from './value.ts'

/** Knows the value of some imports, globals, or members and results of those. */
export type Knowledge = (hole: Hole) => Value | undefined

/**
 * Answers "what can this expression be?" from syntax trees. It runs none of the app's code, and what it cannot know is
 * a hole. It keeps its answers, so make a new one when a file has changed: the trees stay with `files`.
 */
export class Evaluator {
  readonly files: SourceFiles
  /** Whether a module's constant `true` or `false` counts as not known, so that both branches behind a flag count. */
  opensFlags = false
  readonly #knowledge: Knowledge | undefined
  readonly #modules = new Map<string, Module>()
  /** Imports that look like the app's own, and that led to no file. */
  readonly #unresolved = new Map<string, [specifier: string, importer: string]>()
  #depth = 0
  #steps = 0

  constructor(files: SourceFiles, knowledge?: Knowledge) {
    this.files = files
    this.#knowledge = knowledge
  }

  /** The modules whose text the answers so far depend on. */
  get modulesRead(): Module[] {
    return [...this.#modules.values()].filter(({ isRead }) => isRead)
  }

  get hasUnresolvedImports(): boolean {
    return this.#unresolved.size > 0
  }

  /** Whether an import that led nowhere leads to a file by now. */
  get hasNewImports(): boolean {
    return [...this.#unresolved.values()].some((each) => this.files.imports.resolve(...each) !== undefined)
  }

  /** The module of the app that an import names. */
  resolve(specifier: string, importer: string): Module | undefined {
    const file = this.files.imports.resolve(specifier, importer)
    if (file !== undefined) return this.module(file)
    if (/^(?:[.~#$]|@\/|src\/)/.test(specifier))
      this.#unresolved.set(`${importer}\0${specifier}`, [specifier, importer])
    return undefined
  }

  /** @param file Absolute. It is not read until something in it is asked for. */
  module(file: string): Module {
    let module = this.#modules.get(file)
    if (!module)
      this.#modules.set(file, (module = new Module(file, this, CODE_FILE.test(file) || file.endsWith('.json'))))
    return module
  }

  /** A module with other text than its file has, such as a bundler's. Imports of the file still lead to the disk. */
  moduleFrom(file: string, source: SourceFile): Module {
    return new Module(file, this, true, source)
  }

  evaluate(at: Place): Value {
    return this.step(at, evaluateNode)
  }

  /** Does one piece of work, unless the answer that it is part of has gone past a limit. */
  step(at: Place, compute: (at: Place) => Value): Value {
    if (this.#depth === 0) this.#steps = 0
    if (this.#depth >= LIMITS.expressionDepth || ++this.#steps > LIMITS.steps) return hole(at)
    this.#depth++
    try {
      return compute(at)
    } finally {
      this.#depth--
    }
  }

  refine(unknown: Hole): Value {
    return this.#knowledge?.(unknown) ?? libraryValue(unknown) ?? unknown
  }
}
