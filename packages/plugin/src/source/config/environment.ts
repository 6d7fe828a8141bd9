import path from 'node:path'
import { parseEnv } from 'node:util'
import type { AppReader } from '../app-reader.ts'
import {
  draft,
  externalCallOf,
  externalOf,
  hole,
  Lazy,
  list,
  plainOf,
  spreadInto,
  valueFrom,
  type Hole,
  type Place,
  type Value,
} from '../evaluate/index.ts'

type Variables = Record<string, string | undefined>

/** The .env files of a mode, the weakest first. */
export const envFilesOf = (mode: string): string[] => ['.env', '.env.local', `.env.${mode}`, `.env.${mode}.local`]

/**
 * The variables of a folder's .env files, under those of this process.
 * @param names The files, the weakest first. Default: those that Vite reads in the app's mode.
 */
export function variablesIn(
  app: AppReader,
  folder: string,
  names: readonly string[] = envFilesOf(app.mode),
): Variables {
  return Object.assign(
    {},
    ...names.map((name) => parseEnv(app.readText(path.join(folder, name)) ?? '')),
    process.env,
  ) as Variables
}

/** A `$` in a .env file may stand for another variable. */
const variable = (name: string, variables: Variables, at: Place): Value =>
  variables[name]?.includes('$') && process.env[name] === undefined ? hole(at) : valueFrom(variables[name], at)

function loadEnv(app: AppReader, args: readonly Lazy[], at: Place): Value | undefined {
  const [mode, folder, prefixes = 'VITE_'] = args.map((each) => plainOf(each.value).data ?? null)
  if (mode !== app.mode || typeof folder !== 'string' || prefixes === null) return undefined
  const variables = variablesIn(app, folder)
  const names = Object.keys(variables).filter((name) =>
    [prefixes as string].flat().some((prefix) => name.startsWith(prefix)),
  )
  return {
    ...draft(at),
    properties: new Map(names.map((name) => [name, new Lazy(at, () => variable(name, variables, at))])),
  }
}

/** Vite's `mergeConfig`. */
function merge(first: Value, second: Value, at: Place): Value {
  if (first.kind === 'list' && second.kind === 'list')
    return list([...first.items, ...second.items], first.isExact && second.isExact, at)
  if (second.kind === 'primitive' && second.value == null) return first
  if (first.kind !== 'dictionary' || second.kind !== 'dictionary')
    return [first, second].find(({ kind }) => kind === 'hole') ?? second
  const merged = draft(at)
  for (const each of [first, second]) spreadInto(merged, each)
  for (const [key, later] of second.properties) {
    const earlier = first.properties.get(key)
    if (earlier) merged.properties.set(key, new Lazy(later.at, () => merge(earlier.value, later.value, at)))
  }
  return merged
}

function metaVariable(app: AppReader, name: string, at: Place): Value | undefined {
  const isProduction = process.env.NODE_ENV === 'production'
  const own = { MODE: app.mode, PROD: isProduction, DEV: !isProduction }
  if (Object.hasOwn(own, name)) return valueFrom(own[name as keyof typeof own], at)
  return name.startsWith('VITE_') ? variable(name, variablesIn(app, '.'), at) : undefined
}

/**
 * What a config file can know that the app's code cannot: the mode, the environment, and the helpers of configs.
 * @param loadsEnvFiles Whether the config's tool puts .env files into `process.env` first.
 */
export function configValue(app: AppReader, unknown: Hole, loadsEnvFiles: boolean): Value | undefined {
  const { at } = unknown
  const called = externalCallOf(unknown)
  if (called && /^define\w*Config$/.test(called.name)) return called.args[0]?.value
  if (called?.name === 'loadEnv' && called.from === 'vite') return loadEnv(app, called.args, at)
  if (called?.name === 'mergeConfig' && called.args[1]) return merge(called.args[0]!.value, called.args[1].value, at)
  const { from, name: full = '' } = externalOf(unknown) ?? {}
  // What a run would see. Configs look for `dev` in it.
  if (full === 'process.argv') return valueFrom(process.argv, at)
  const [, owner, name] =
    /^(process|import\.meta)\.env\.(\w+)$/.exec(/^(?:node:)?process$/.test(from ?? '') ? `process.${full}` : full) ?? []
  if (name === undefined) return undefined
  if (owner !== 'process') return metaVariable(app, name, at)
  const variables = variablesIn(app, '.')
  if (loadsEnvFiles || process.env[name] !== undefined) return variable(name, variables, at)
  // The config may load a .env file by itself, or set the variable.
  const maySet = /dotenv|loadEnvFile|process\.env(?:\.\w+)?\s*(?:\?\?|\|\|)?=[^=]|assign\(process\.env/.test(
    at.scope.module.source.text,
  )
  return maySet ? undefined : valueFrom(undefined, at)
}
