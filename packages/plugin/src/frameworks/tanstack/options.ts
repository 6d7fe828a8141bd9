import path from 'node:path'
import type { AppReader } from '../../source/app-reader.ts'
import type { Value } from '../../source/evaluate/index.ts'
import { messageOf, UserError } from '../../support/errors.ts'
import { escapeRegExp } from '../../support/escape-regexp.ts'
import { CallOptions, findOptions } from '../call-options.ts'
import { USUAL_NAMING, type Naming } from './convention.ts'

const ROUTER_PLUGIN = /^@tanstack\/router-(?:plugin\/\w+|vite-plugin)$/
const START_PLUGIN = /^@tanstack\/\w+-start\/plugin\/\w+$/
const OTHER_BUNDLERS = ['rsbuild.config', 'rspack.config', 'webpack.config']
/** Start passes its defaults for these on as options, so tsr.config.json cannot change them. */
const SET_BY_START = ['indexToken', 'routeToken', 'routeFileIgnorePrefix']

/** The options of TanStack's route generator. */
export interface GeneratorOptions {
  /** The routes folder, absolute. */
  dir: string
  naming: Naming
  /** `virtualRouteConfig`: a file's path or a tree of routes, and the file that sets it. */
  virtual: { value: Value; file: string } | undefined
  /** Only under TanStack Start: its folder of sources, and the options for its router. */
  start: { source: string; router: CallOptions } | undefined
}

function findPlugin(app: AppReader, name: RegExp): CallOptions | undefined {
  const configs = [app.viteConfig, ...OTHER_BUNDLERS.map((stem) => app.config(stem))]
  return configs.map((config) => findOptions(config, ({ from = '' }) => name.test(from))).find(Boolean)
}

const isSet = (value: Value): boolean => value.kind !== 'primitive' || value.value != null

/** @throws A `UserError` if it is no regular expression. */
function toRegExp(key: string, source: string, flags = ''): RegExp {
  try {
    return new RegExp(source, flags.replace(/[gy]/g, ''))
  } catch (error) {
    throw new UserError(`TanStack's \`${key}\` must be a regular expression. ${messageOf(error)}`)
  }
}

function readNaming(holderOf: (key: string) => CallOptions | undefined): Naming {
  const text = (key: string): string | undefined => holderOf(key)?.text(key)
  const token = (key: 'indexToken' | 'routeToken'): RegExp => {
    const written = holderOf(key)?.read(key) as string | (Partial<RegExp> & { regex?: string }) | undefined
    if (typeof written === 'string') return toRegExp(key, `^${escapeRegExp(written)}$`)
    return written ? toRegExp(key, `^(?:${written.source ?? written.regex})$`, written.flags) : USUAL_NAMING[key]
  }
  const ignorePrefix = text('routeFileIgnorePrefix') ?? '-'
  const pattern = text('routeFileIgnorePattern')
  const ignored = pattern ? toRegExp('routeFileIgnorePattern', pattern) : undefined
  return {
    indexToken: token('indexToken'),
    routeToken: token('routeToken'),
    isIgnored: (name) => (ignorePrefix !== '' && name.startsWith(ignorePrefix)) || !!ignored?.test(name),
    prefix: text('routeFilePrefix') ?? '',
  }
}

/** A plugin's options override tsr.config.json, key by key. */
export function readOptions(app: AppReader): GeneratorOptions {
  const plugin = findPlugin(app, START_PLUGIN)
  const start = plugin && { source: plugin.text('srcDirectory') ?? 'src', router: plugin.under('router') }
  const json = app.findFile('tsr.config.json') && app.configAt('tsr.config.json')
  // Early versions of Start have these options under `tsr`, with paths from the root.
  const passed = start ? [start.router, plugin.under('tsr')] : [findPlugin(app, ROUTER_PLUGIN) ?? []].flat()
  const holders = [...passed, ...(json ? [new CallOptions(json, json.value)] : [])]
  const holderOf = (key: string): CallOptions | undefined =>
    (start && SET_BY_START.includes(key) ? passed : holders).find((each) => isSet(each.at(key)))
  const written = start?.router.text('routesDirectory')
  const dir = start
    ? (plugin.text('tsr', 'routesDirectory') ?? path.resolve(app.root, start.source, written ?? 'routes'))
    : holderOf('routesDirectory')?.text('routesDirectory')
  const virtual = holderOf('virtualRouteConfig')
  return {
    dir: path.resolve(app.root, dir ?? app.findFolder('src/routes', 'app/routes') ?? 'src/routes'),
    naming: readNaming(holderOf),
    virtual: virtual && { value: virtual.at('virtualRouteConfig'), file: virtual.config.file },
    start,
  }
}
