import path from 'node:path'
import { relativePath } from '../../support/file-paths.ts'
import type { AppReader } from '../app-reader.ts'
import {
  call,
  choice,
  get,
  optionsOf,
  plainOf,
  ready,
  valueFrom,
  type Knowledge,
  type Module,
  type Value,
} from '../evaluate/index.ts'
import { configValue } from './environment.ts'
import { describeFailure, quietly, runConfig, type ConfigEnvironment, type RanConfig } from './run-config.ts'

/** How a tool treats its config file. */
export interface ConfigOptions {
  /** What it passes to a config that is a function. Default: what Vite passes. */
  args?: readonly unknown[]
  /** Whether it puts .env files into `process.env` first. */
  loadsEnvFiles?: boolean
  /** Whether a package's function around the config, as in `withThing(config)`, is taken to keep its keys. */
  hasWrappers?: boolean
  /** The values of the tool's own helpers. */
  knowledge?: Knowledge
  /** Globals that it defines for a run. */
  globals?: Readonly<Record<string, unknown>>
  /** Runs it as the tool does, and gives the config. */
  load?: (() => Promise<unknown>) | undefined
}

/** What stands at some keys of plain data. */
export const dataAt = (data: unknown, keys: readonly string[]): unknown =>
  keys.reduce((value, key) => (value as Record<string, unknown> | undefined)?.[key], data)

/** A config file. Its text is read first, and it is run only for a value that the text does not give. */
export class ConfigFile {
  /** Absolute. */
  readonly file: string
  readonly module: Module
  /** The keys that were asked for and could not be read. */
  readonly unread: Set<string> = new Set()
  readonly #app: AppReader
  readonly #options: ConfigOptions
  #value: Value | undefined
  #running: Promise<RanConfig> | undefined
  #failure = 'it cannot be worked out from the text'

  constructor(app: AppReader, file: string, options: ConfigOptions) {
    this.file = file
    this.#app = app
    this.#options = options
    const knowledge: Knowledge = (hole) =>
      options.knowledge?.(hole) ?? configValue(app, hole, options.loadsEnvFiles ?? false)
    this.module = app.createEvaluator(knowledge).module(file)
  }

  get name(): string {
    return relativePath(this.#app.root, this.file)
  }

  /** The config as far as its text tells. */
  get value(): Value {
    return (this.#value ??= this.#readValue())
  }

  /** One line on what could not be read, if anything. */
  get remark(): string | undefined {
    const keys = [...this.unread].map((key) => `\`${key}\``).join(', ')
    return keys
      ? `Could not read ${keys} in ${this.name}, since ${this.#failure}. Write the value as a literal, or set the option for it.`
      : undefined
  }

  /** The value at some keys, from the text alone. A function on the way is called with no arguments. */
  at(...keys: readonly string[]): Value {
    const called = (value: Value): Value => (value.kind === 'function' ? call(value, []) : value)
    return keys.reduce((value, key) => called(get(value, key)), this.value)
  }

  /** `at`, but from a run if the text leaves anything open. If that fails, the user is told, and gets the text's value. */
  async resolve(...keys: readonly string[]): Promise<Value> {
    const value = this.at(...keys)
    if (!plainOf(value).unknownAt) return value
    try {
      let data = (await this.run(`its text does not give \`${keys.join('.') || 'default'}\``)).exported
      for (const key of keys) {
        const member = (data as Record<string, unknown> | undefined)?.[key]
        data = await (typeof member === 'function' ? member.call(data) : member)
      }
      return valueFrom(data, value.at)
    } catch (error) {
      const { reason, isForbidden } = describeFailure(error)
      this.#failure = this.module.fault ?? (isForbidden ? reason : `it does not run: ${reason.replace(/\.$/, '')}`)
      this.unread.add(keys.join('.'))
      return value
    }
  }

  /** `resolve` as plain data; `undefined` if it is unset or not known. Ask for the narrowest keys, and check the type. */
  async read(...keys: readonly string[]): Promise<unknown> {
    const { data, unknownAt } = plainOf(await this.resolve(...keys))
    if (unknownAt) this.unread.add(keys.join('.'))
    return data
  }

  /**
   * @param why Ends the sentence "Running this file, since".
   * @throws Whatever the config throws, or an error if the user has forbidden runs.
   */
  run(why = 'its text does not give all the options that matter'): Promise<RanConfig> {
    return (this.#running ??= this.#run(why))
  }

  get #environment(): ConfigEnvironment {
    return { command: this.#app.run.command ?? 'build', mode: this.#app.mode, isSsrBuild: false, isPreview: false }
  }

  async #run(why: string): Promise<RanConfig> {
    const loaded = this.#app.run.loadedConfigs?.[path.parse(this.file).name]
    if (loaded !== undefined) return { exported: loaded, dependencies: [] }
    this.#app.run.beforeRun?.(this.name, why)
    Object.assign(globalThis, this.#options.globals)
    if (this.#options.load) return { exported: await quietly(this.#options.load), dependencies: [] }
    const ran = await runConfig(this.file, this.#environment, this.#options.args)
    for (const file of ran.dependencies) this.#app.readText(file)
    return ran
  }

  #readValue(): Value {
    const exported = this.module.exportOf('default')
    return choice(this.#unwrap(exported, new Set()), exported.at)
  }

  #unwrap(value: Value, seen: Set<unknown>): Value[] {
    return optionsOf(value).flatMap((option) => {
      if (option.kind === 'function' && !seen.has(option.at.node)) {
        const args = (this.#options.args ?? [this.#environment]).map((each) => ready(valueFrom(each, option.at)))
        return this.#unwrap(call(option, args), new Set([...seen, option.at.node]))
      }
      const origin = this.#options.hasWrappers && option.kind === 'hole' ? option.origin : undefined
      if (origin?.type !== 'call' || !origin.args[0]) return option
      // As in `config = withThing(config)`, which adds nothing to what `config` was.
      if (seen.has(origin)) return []
      const inner = this.#unwrap(origin.args[0].value, seen.add(origin))
      return inner.length === 0 || inner.some(({ kind }) => kind === 'dictionary') ? inner : option
    })
  }
}
