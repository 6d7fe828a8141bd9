import { Evaluator, type Knowledge, type Module } from '../../source/evaluate/index.ts'
import type { SourceFiles } from '../../source/source-files.ts'

/** The imports that evaluation has followed, which tell what a change to a file can affect. All paths are absolute. */
export class FollowedImports {
  readonly #files: SourceFiles
  /** By importer and specifier, where it led. */
  readonly #imports = new Map<string, Map<string, string | undefined>>()

  constructor(files: SourceFiles) {
    this.#files = files
  }

  /** An evaluator whose imports are noted here. */
  evaluator(knowledge: Knowledge): Evaluator {
    const imports = this.#imports
    return new (class extends Evaluator {
      override resolve(specifier: string, importer: string): Module | undefined {
        const module = super.resolve(specifier, importer)
        if (!imports.has(importer)) imports.set(importer, new Map())
        imports.get(importer)!.set(specifier, module?.file)
        return module
      }
    })(this.#files, knowledge)
  }

  /**
   * The files that import a changed one, directly or not.
   * @param hasNewFiles Whether an import that led nowhere may now lead somewhere.
   */
  dependentsOf(isChanged: (file: string) => boolean, hasNewFiles: boolean): Set<string> {
    const importers = new Map<string, Set<string>>()
    const found = new Set<string>()
    for (const [importer, imports] of this.#imports) {
      for (const [specifier, file] of imports) {
        if (file) importers.set(file, (importers.get(file) ?? new Set<string>()).add(importer))
        else if (hasNewFiles && this.#files.imports.resolve(specifier, importer)) found.add(importer)
      }
    }
    for (const [file, own] of importers) if (isChanged(file)) for (const importer of own) found.add(importer)
    for (const file of found) for (const importer of importers.get(file) ?? []) found.add(importer)
    return found
  }
}
