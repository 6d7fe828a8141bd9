import fs from 'node:fs'
import path from 'node:path'
import type { AppReader } from '../../source/app-reader.ts'
import type { ConfigFile } from '../../source/config/config-file.ts'
import { get } from '../../source/evaluate/index.ts'
import { findUp, isFolder } from '../../support/file-system.ts'
import { asText } from '../call-options.ts'
import { each, given, readTexts, type Pick } from '../config-texts.ts'
import { CONFIG, CONFIG_STEMS, partsOf } from './config-file.ts'

/** What an `app` folder may hold without being the `srcDir`. */
const NOT_SOURCE = /^(?:spa-loading-template\.html$|router\.options)/
const SOURCE_NAMES = ['app.vue', 'App.vue', 'assets', 'layouts', 'middleware', 'pages', 'plugins']

/** The app, or something that it extends. */
export class Layer {
  /** Absolute. */
  readonly root: string
  readonly config: ConfigFile | undefined
  /** Where in the config its settings stand, the strongest place first. */
  readonly parts: readonly string[][]

  constructor(app: AppReader, root: string) {
    this.root = root
    this.config = CONFIG_STEMS.flatMap((stem) => app.config(path.join(root, stem), CONFIG) ?? [])[0]
    this.parts = this.config ? partsOf(this.config, app.mode) : []
  }

  /** A setting as plain data. */
  async read(...keys: string[]): Promise<unknown> {
    for (const part of this.parts) {
      const data = await this.config!.read(...part, ...keys)
      if (data !== undefined) return data
    }
    return undefined
  }

  /** The texts in a setting that adds up. */
  async texts(keys: readonly string[], pick: Pick): Promise<string[]> {
    const texts: string[] = []
    for (const part of this.parts) texts.push(...(await readTexts(this.config!, [...part, ...keys], pick)))
    return texts
  }

  /** A folder that a setting names, as an absolute path. */
  async folder(keys: readonly string[], usual: string, from: string = this.root): Promise<string> {
    return resolveAlias(asText(await this.read(...keys)) ?? usual, this.root, from)
  }
}

/** `~~/x` starts at the root, and `~/x` and `x` at `from`. */
export const resolveAlias = (written: string, root: string, from: string): string =>
  path.resolve(/^(?:~~|@@)\//.test(written) ? root : from, written.replace(/^(?:~~?|@@?)\//, ''))

/** Where Nuxt 4 looks for a layer's source if its config does not say. */
export function usualSource(app: AppReader, root: string): string {
  const folder = path.join(root, 'app')
  // Only where pages appear is watched, and not all of the source.
  app.findFolder(path.join(folder, 'pages'), path.join(root, 'pages'))
  if (!isFolder(folder)) return '.'
  if (fs.readdirSync(folder).some((name) => !NOT_SOURCE.test(name))) return 'app'
  return SOURCE_NAMES.some((name) => fs.existsSync(path.join(root, name))) ? '.' : 'app'
}

function findLayer(app: AppReader, from: Layer, source: string): string | undefined {
  const local = [resolveAlias(source, from.root, from.root)].find(isFolder)
  const installed = local ?? (/^[\w@][^:]*$/.test(source) ? findUp(from.root, `node_modules/${source}`) : undefined)
  if (installed !== undefined && isFolder(installed)) return installed
  app.remark(
    `${from.config!.name}: The layer "${source}" is not on the disk, so links to its pages count as dead. Install it as a package, or declare its URLs in the \`routes\` option.`,
  )
  return undefined
}

/** A layer is a source, or a source with its options. */
const sourcesIn: Pick = (value) =>
  each(value).flatMap((item) =>
    item.kind === 'text' || item.kind === 'hole' ? item : given(get(item, item.kind === 'list' ? '0' : 'source')),
  )

/** The app and all that it extends, the strongest first. */
export async function readLayers(app: AppReader): Promise<Layer[]> {
  const layers = new Map<string, Layer>()
  async function add(root: string, own: readonly string[] = []): Promise<void> {
    // Packages may link to each other in a circle.
    const real = fs.realpathSync(root)
    if (layers.has(real)) return
    const layer = new Layer(app, root)
    layers.set(real, layer)
    const extended = (await layer.texts(['extends'], sourcesIn)).flatMap((each) => findLayer(app, layer, each) ?? [])
    for (const next of [...own.filter((folder) => !extended.includes(folder)), ...extended]) await add(next)
  }
  const own = app.listFolders('layers').filter((name) => !name.startsWith('.'))
  await add(
    app.root,
    own.toReversed().map((name) => path.join(app.root, 'layers', name)),
  )
  return [...layers.values()]
}

/** The setting of the strongest layer that has it. */
export async function readFirst(layers: readonly Layer[], ...keys: string[]): Promise<unknown> {
  for (const layer of layers) {
    const data = await layer.read(...keys)
    if (data !== undefined) return data
  }
  return undefined
}

export async function readAll(layers: readonly Layer[], keys: readonly string[], pick: Pick): Promise<string[]> {
  const texts: string[] = []
  for (const layer of layers) texts.push(...(await layer.texts(keys, pick)))
  return [...new Set(texts)]
}
