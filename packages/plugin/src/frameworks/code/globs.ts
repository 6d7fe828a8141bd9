import path from 'node:path'
import type { AppReader } from '../../source/app-reader.ts'
import { draft, externalCallOf, get, Lazy, plainOf, stringOf, truthOf, valueFrom } from '../../source/evaluate/index.ts'
import type { Hole, Module, Value } from '../../source/evaluate/index.ts'
import { relativePath } from '../../support/file-paths.ts'

/** Gives the evaluator the modules of each `import.meta.glob`, and notes them. */
export class Globs {
  readonly modules: Set<Module> = new Set()
  /** Whether any reaches into a folder that may hold route files. */
  hasPages = false
  readonly #app: AppReader
  readonly #folders: readonly string[]

  constructor(app: AppReader, folders: readonly string[] = ['routes']) {
    this.#folders = folders
    this.#app = app
  }

  valueOf(hole: Hole): Value | undefined {
    const { name, args = [] } = externalCallOf(hole) ?? {}
    if (!/^import\.meta\.glob(?:Eager)?$/.test(name ?? '') || !args[0]) return undefined
    const { at } = hole
    const { module } = at.scope
    const globs = [plainOf(args[0].value).data].flat()
    const options = args[1]?.value ?? valueFrom({}, at)
    if (
      !globs.every((glob) => typeof glob === 'string') ||
      ['query', 'as', 'base'].some((key) => truthOf(get(options, key)) !== false)
    )
      return undefined
    const left = new Set(globs.flatMap((glob) => (glob.startsWith('!') ? this.#match(glob.slice(1), module) : [])))
    const files = globs.flatMap((glob) => (glob.startsWith('!') ? [] : this.#match(glob, module)))
    const isRelative = globs.every((glob) => /^[.!]/.test(glob))
    const made = draft(at)
    for (const file of files.filter((each) => !left.has(each) && each !== module.file).sort()) {
      const key = isRelative
        ? relativePath(path.dirname(module.file), file).replace(/^(?!\.\.\/)/, './')
        : `/${relativePath(this.#app.root, file)}`
      const found = module.evaluator.module(file)
      this.modules.add(found)
      made.properties.set(key, new Lazy(at, () => found.exportOf(stringOf(get(options, 'import')) ?? '*', at)))
    }
    return made
  }

  /** The absolute paths of the files that a glob has. */
  #match(written: string, { file }: Module): string[] {
    const alias = this.#app.files.imports
      .aliasesFor(file)
      .find(({ prefix, suffix }) => suffix === '' && prefix && written.startsWith(prefix))
    const [start, glob] = alias
      ? [alias.targets[0]!.replace('*', ''), written.slice(alias.prefix.length)]
      : [written.startsWith('.') ? path.dirname(file) : this.#app.root, written]
    const [, fixed = '', rest = ''] = /^((?:[^*?{[(/]*\/)*)(.*)$/s.exec(glob)!
    const names = relativePath(this.#app.root, path.join(start, glob)).split('/')
    this.hasPages ||= this.#folders.some((name) => names.includes(name))
    const folder = this.#app.findFolder(path.join(start, fixed))
    if (!folder) return []
    const others = new Set(this.#app.listFiles(folder, [rest]))
    return this.#app.listFiles(folder).flatMap((each) => (others.has(each) ? [] : path.join(folder, each)))
  }
}
