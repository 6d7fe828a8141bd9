import path from 'node:path'
import type { AppReader } from '../../source/app-reader.ts'
import {
  call,
  describePlace,
  itemsOf,
  plainOf,
  ready,
  stringOf,
  valueFrom,
  type Value,
} from '../../source/evaluate/index.ts'
import { relativePath } from '../../support/file-paths.ts'
import { asTexts, CallOptions, findOptions } from '../call-options.ts'
import { textOf } from '../code/places.ts'
import type { Convention } from '../convention.ts'
import type { ConfiguredFolder, FrameworkConfig } from '../framework.ts'
import { withDot } from '../segments.ts'
import { conventionWith } from './convention.ts'
import { pageReader } from './read-page.ts'

const PLUGIN = /^(?:unplugin-vue-router|vue-router)\/(?:vite|rollup|rolldown)$/

/** A folder's own option replaces the plugin's, or is a function of it. */
function listOption(plugin: CallOptions, folder: CallOptions | undefined, key: string, usual: string[]): string[] {
  const general = asTexts([plugin.read(key) ?? usual].flat())!
  const own = folder?.at(key)
  if (!folder || own?.kind === 'primitive') return general
  const { data, unknownAt } = plainOf(
    own!.kind === 'function' ? call(own!, [ready(valueFrom(general, own!.at))]) : own!,
  )
  if (unknownAt) plugin.config.unread.add(`routesFolder.${key}`)
  return unknownAt ? general : asTexts([data].flat())!
}

function readFolder(app: AppReader, plugin: CallOptions, value: Value): ConfiguredFolder {
  const options = value.kind === 'dictionary' ? new CallOptions(plugin.config, value) : undefined
  const src = options ? options.text('src') : value.kind === 'primitive' ? 'src/pages' : stringOf(value)
  if (src === undefined) plugin.config.unread.add('routesFolder')
  const dir = path.resolve(app.root, plugin.text('root') ?? '', src ?? 'src/pages')
  const extensions = listOption(plugin, options, 'extensions', ['.vue']).map(withDot)
  const ignore = listOption(plugin, options, 'exclude', []).map((glob) =>
    glob.startsWith('**') ? glob : relativePath(dir, path.resolve(app.root, glob)),
  )
  const wanted = listOption(plugin, options, 'filePatterns', ['**/*'])
  const globs = wanted.flatMap((glob) => extensions.map((each) => (glob.endsWith(each) ? glob : glob + each)))
  const unwanted = new Set(wanted.includes('**/*') || !app.findFolder(dir) ? [] : app.listFiles(dir, globs))
  const prefix = options?.text('path') ?? ''
  const named = conventionWith(plugin.read('pathParser', 'dotNesting') !== false)
  const own: Convention = {
    ...named,
    read: (file, endings) =>
      unwanted.has(file) ? undefined : named.read(prefix.replace(/:(\w+)/g, '[$1]') + file, endings),
  }
  const namePrefix = plugin.at('getRouteName').kind === 'primitive' ? prefix : undefined
  return { dir, convention: own, extensions, ignore, readPage: pageReader({ convention: own, extensions, namePrefix }) }
}

/** A hook of the plugin can add and move routes, though most only set their `meta`. */
function servedByHooks(app: AppReader, plugin: CallOptions): FrameworkConfig['served'] {
  const hook = ['extendRoute', 'beforeWriteFiles']
    .map((key) => plugin.at(key))
    .find(
      ({ kind, at }) =>
        kind !== 'primitive' &&
        (kind !== 'function' || /\.(?:path|name)\s*=[^=]|\.(?:insert|addAlias|delete)\(/.test(textOf(at))),
    )
  if (!hook) return []
  app.remark(
    `${describePlace(hook.at)}: This hook may change routes, which only running it would tell, so links are not checked. Set paths with \`definePage\`, or name the routes in the \`routes\` option.`,
  )
  return [{ kind: 'unknown', segments: [] }]
}

/** What the options of Vue Router's file routing plugin say. */
export function readConfig(app: AppReader): FrameworkConfig {
  const plugin = findOptions(app.viteConfig, ({ from = '' }) => PLUGIN.test(from))
  if (!plugin) return {}
  const given = plugin.at('routesFolder')
  const values = given.kind === 'list' ? itemsOf(given).items.map(({ value }) => value) : [given]
  return {
    folders: values.map((value) => readFolder(app, plugin, value)),
    trailingSlash: plugin.read('trailingSlash') === 'always' || undefined,
    served: servedByHooks(app, plugin),
  }
}
