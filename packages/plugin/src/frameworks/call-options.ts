import type { AppReader } from '../source/app-reader.ts'
import type { ConfigFile, ConfigOptions } from '../source/config/config-file.ts'
import {
  choice,
  externalCallOf,
  externalOf,
  get,
  optionsOf,
  plainOf,
  valueFrom,
  type External,
  type Lazy,
  type Value,
} from '../source/evaluate/index.ts'
import { findCalls } from '../source/find-calls.ts'
import { LIMITS } from '../support/limits.ts'

/** The options that a file passes to a package's function, such as a Vite plugin or a router. */
export class CallOptions {
  readonly config: ConfigFile
  readonly value: Value

  constructor(config: ConfigFile, value: Value) {
    this.config = config
    this.value = value
  }

  at(...keys: readonly string[]): Value {
    return keys.reduce((value, key) => get(value, key), this.value)
  }

  /** Plain data; `undefined` if it is unset, or if the text does not give it, which the user is told. */
  read(...keys: readonly string[]): unknown {
    const { data, unknownAt } = plainOf(this.at(...keys))
    if (unknownAt) this.config.unread.add(keys.join('.'))
    return data
  }

  text(...keys: readonly string[]): string | undefined {
    return asText(this.read(...keys))
  }

  /** The options that stand under a key. */
  under(key: string): CallOptions {
    return new CallOptions(this.config, this.at(key))
  }
}

export const asText = (data: unknown): string | undefined => (typeof data === 'string' ? data : undefined)
export const asTexts = (data: unknown): string[] | undefined =>
  Array.isArray(data) ? data.filter((each) => typeof each === 'string') : undefined

type IsWanted = (callee: External) => boolean

function argumentsIn(plugins: Value, isWanted: IsWanted, depth = 0): (readonly Lazy[])[] {
  return optionsOf(plugins).flatMap((option) => {
    const called = externalCallOf(option)
    if (called && isWanted(called)) return [called.args]
    if (option.kind !== 'list' || depth > LIMITS.callDepth) return []
    return option.items.flatMap((item) => argumentsIn(item.value, isWanted, depth + 1))
  })
}

/** The options of a call in a config's `plugins`, or else anywhere in its file; `undefined` if there is no such call. */
export function findOptions(config: ConfigFile | undefined, isWanted: IsWanted): CallOptions | undefined {
  if (!config) return undefined
  // Through `plugins`, a call in another file is found, and one in a function sees that function's arguments.
  const listed = argumentsIn(config.at('plugins'), isWanted)
  const calls = listed.length > 0 ? listed : findCalls(config.module, isWanted).map(({ args }) => args)
  const { at } = config.value
  const values = calls.map(([first]) => first?.value ?? valueFrom(undefined, at))
  return calls.length > 0 ? new CallOptions(config, choice(values, at)) : undefined
}

/** Vite's base, where it is the path of the app and not the address of its assets. */
export async function readViteBase({ viteConfig }: AppReader): Promise<string | undefined> {
  const base = asText(await viteConfig?.read('base'))
  return base === undefined || base.startsWith('.') ? undefined : /^(?:\w+:)?\/\//.test(base) ? '/' : base
}

/** For reading the app's code as a config: the values of some of `import.meta.env`. */
export const withVariables = (variables: Readonly<Record<string, string>>): ConfigOptions => ({
  knowledge(hole) {
    const name = /^import\.meta\.env\.(\w+)$/.exec(externalOf(hole)?.name ?? '')?.[1]
    return name !== undefined && Object.hasOwn(variables, name) ? valueFrom(variables[name], hole.at) : undefined
  },
})
