import path from 'node:path'
import { isDeepStrictEqual } from 'node:util'
import { Evaluator } from '../source/evaluate/index.ts'
import type { SourceFiles } from '../source/source-files.ts'
import { readUrlType, type UrlType } from '../source/types/url-type.ts'
import { overlaps } from '../support/file-paths.ts'
import type { Route } from '../table/types.ts'

interface Reading {
  types: NonNullable<Route['urlTypes']>
  evaluator: Evaluator
  isOutdated: boolean
}

/** Reads the routes' `PathParams` and `PathQuery` for `parse`, and follows the files that they come from. */
export class DeclaredTypes {
  readonly #files: SourceFiles
  /** By the files that export the two. */
  #readings = new Map<string, Reading>()
  /** It only grows, since a file that has gone may come back. */
  readonly watched: Set<string> = new Set()

  constructor(files: SourceFiles) {
    this.#files = files
  }

  /**
   * Takes note of a change at these absolute paths, or everywhere.
   * @returns Whether any type is to be read again.
   */
  notice(changed?: readonly string[]): boolean {
    const isNamed = ({ file }: { file: string }): boolean => changed?.some((each) => overlaps(each, file)) ?? true
    const readings = [...this.#readings.values()]
    for (const reading of readings)
      reading.isOutdated ||= reading.evaluator.modulesRead.some(isNamed) || reading.evaluator.hasNewImports
    return readings.some(({ isOutdated }) => isOutdated)
  }

  /** The routes with their types. One whose types are as they were stays the same object. */
  addTo(routes: readonly Route[]): Route[] {
    const before = this.#readings
    this.#readings = new Map()
    return routes.map((route) => {
      const { PathParams, PathQuery } = route.exportedBy
      if (PathParams === undefined && PathQuery === undefined) return route
      const key = `${PathParams}\0${PathQuery}`
      const old = before.get(key)
      const reading = old?.isOutdated === false ? old : this.#read(route, old)
      this.#readings.set(key, reading)
      const isSame = route.urlTypes === reading.types || isDeepStrictEqual(route.urlTypes, reading.types)
      return isSame ? route : { ...route, urlTypes: reading.types }
    })
  }

  #read({ exportedBy }: Route, old: Reading | undefined): Reading {
    const { root } = this.#files
    const evaluator = new Evaluator(this.#files)
    const read = (name: 'PathParams' | 'PathQuery'): UrlType | undefined => {
      const file = exportedBy[name]
      if (file === undefined) return undefined
      const type = readUrlType(evaluator.module(path.resolve(root, file)), name)
      // The file of an import is often written after the import, and most likely in the same top folder.
      const top = /^[^./][^/]*(?=\/)/.exec(file)?.[0]
      if (top && evaluator.hasUnresolvedImports) this.watched.add(path.join(root, top))
      return type
    }
    const types = { params: read('PathParams'), query: read('PathQuery') }
    for (const { file } of evaluator.modulesRead) this.watched.add(file)
    // While a file is half edited, its pages keep their types.
    const isHalfEdited = old && evaluator.modulesRead.some(({ fault }) => fault)
    return { types: isHalfEdited ? old.types : types, evaluator, isOutdated: false }
  }
}
