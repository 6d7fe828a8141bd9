import path from 'node:path'
import type { AppReader } from '../../source/app-reader.ts'
import { variablesIn } from '../../source/config/environment.ts'
import { get, stringOf, truthOf } from '../../source/evaluate/index.ts'
import { majorOf } from '../../source/installed-version.ts'
import { relativePath } from '../../support/file-paths.ts'
import { asText } from '../call-options.ts'
import { each, entriesOf } from '../config-texts.ts'
import type { ConfiguredFolder, FrameworkConfig, Integration, ReadPage, Served } from '../framework.ts'
import { readAdded } from './added.ts'
import { readModuleOptions } from './config-file.ts'
import { convention } from './convention.ts'
import { readI18n } from './i18n.ts'
import { readAll, readFirst, readLayers, resolveAlias, usualSource, type Layer } from './layers.ts'
import { pageReaderFor } from './page.ts'
import { readServerFolder, readServerSettings } from './server.ts'
import { literalEncoder } from './spelling.ts'

/** A layer's folders. All are absolute. */
export interface Folders {
  root: string
  source: string
  pages: string
  public: string
  server: string
  modules: string
  /** Its `router.options`, without the extension. */
  routerOptions: string
}

/** Whether the app has the layout of Nuxt 3, where all folders are in `srcDir`, and that is the root by default. */
async function hasOldLayout(app: AppReader, layers: readonly Layer[]): Promise<boolean> {
  const isOld = (majorOf(app.root, 'nuxt') ?? 4) < 4
  return isOld && (await readFirst(layers, 'future', 'compatibilityVersion')) !== 4
}

async function foldersOf(app: AppReader, layer: Layer, isOld: boolean): Promise<Folders> {
  const { root } = layer
  const source = await layer.folder(['srcDir'], isOld ? '.' : usualSource(app, root))
  const top = isOld ? source : root
  const own = await layer.folder(['dir', 'app'], isOld || source === root ? 'app' : '.', source)
  return {
    root,
    source,
    pages: await layer.folder(['dir', 'pages'], 'pages', source),
    public: await layer.folder(['dir', 'public'], 'public', top),
    server: await layer.folder(['serverDir'], path.join(top, 'server')),
    modules: await layer.folder(['dir', 'modules'], 'modules', top),
    routerOptions: path.join(own, 'router.options'),
  }
}

/** Leaves out the pages that `ignore`, `ignorePrefix` and `.nuxtignore` name. They are written as for Git. */
async function withoutIgnored(
  app: AppReader,
  layers: readonly Layer[],
  read: ReadPage,
): Promise<(folders: Folders) => ReadPage> {
  const prefix = asText(await readFirst(layers, 'ignorePrefix'))
  const rules = [...(await readAll(layers, ['ignore'], each)), prefix && `**/${prefix}*.*`, app.readText('.nuxtignore')]
  if (!rules.some(Boolean)) return () => read
  const ignores = (await import('ignore')).default({ allowRelativePaths: true }).add(rules.join('\n'))
  return ({ root, source }) =>
    (named, page, ...rest) =>
      [root, source].some((from) => ignores.ignores(relativePath(from, page.file)))
        ? undefined
        : read(named, page, ...rest)
}

async function readPageFolders(
  app: AppReader,
  layers: readonly Layer[],
  all: readonly Folders[],
): Promise<ConfiguredFolder[]> {
  const extensions = [...new Set([...convention.extensions, ...(await readAll(layers, ['extensions'], each))])]
  const readerFor = await withoutIgnored(app, layers, pageReaderFor(extensions))
  const patterns = await readAll(layers, ['pages', 'pattern'], each)
  const ignore = patterns.filter((glob) => glob.startsWith('!')).map((glob) => glob.slice(1))
  const wanted = patterns.filter((glob) => !glob.startsWith('!'))
  const endings = wanted.map((glob) => /^\*\*\/\*(?:\.\{([\w,]+)\}|\.(\w+))$/.exec(glob)?.slice(1).join('').split(','))
  if (endings.includes(undefined))
    app.remark(
      "Of Nuxt's `pages.pattern`, only extensions and `!` globs are read, so other files may count as pages. List those in the `ignore` option.",
    )
  const kept = wanted.length > 0 && !endings.includes(undefined) ? endings.flat().map((name) => `.${name}`) : extensions
  // So that a layer's first page is noticed.
  for (const { pages } of all) app.findFolder(pages)
  return all.map((folders, index) => ({
    dir: folders.pages,
    convention,
    extensions: kept,
    ignore,
    readPage: readerFor(folders),
    yields: index > 0,
  }))
}

async function readBase(app: AppReader, layers: readonly Layer[], all: readonly Folders[]): Promise<string> {
  const fromEnvironment = variablesIn(app, '.', ['.env']).NUXT_APP_BASE_URL || '/'
  const written = asText(await readFirst(layers, 'app', 'baseURL')) ?? fromEnvironment
  const base = written.startsWith('.') ? '/' : written
  const files = all.flatMap(({ routerOptions }) => app.findScript(routerOptions) ?? [])
  const isHash =
    (await readFirst(layers, 'router', 'options', 'hashMode')) === true ||
    files.some((file) => truthOf(get(app.configAt(file).value, 'hashMode')))
  return isHash ? `${base.replace(/\/?$/, '/')}#` : base
}

function aliasesOf(layers: readonly Layer[], { root, source, server }: Folders): Record<string, string> {
  const written = layers
    .toReversed()
    .flatMap(({ config }) => (config ? entriesOf(config.at('alias')) : []))
    .map((pair) => pair.map(stringOf))
    .flatMap(([name, target]) =>
      name && target && /^(?:[.~/]|@@?\/|\w:)/.test(target)
        ? [[name, resolveAlias(target, root, target.startsWith('.') ? root : source)]]
        : [],
    )
  const usual = {
    '~': source,
    '@': source,
    '~~': root,
    '@@': root,
    '#shared': path.join(root, 'shared'),
    '#server': server,
  }
  return { ...usual, ...Object.fromEntries(written) }
}

export async function readConfig(app: AppReader): Promise<FrameworkConfig> {
  const layers = await readLayers(app)
  const isOld = await hasOldLayout(app, layers)
  const all: Folders[] = []
  for (const layer of layers) all.push(await foldersOf(app, layer, isOld))
  const own = all[0]!
  const i18n = await readI18n(layers)
  const added = readAdded(app, layers, all)
  const served: Served[] = [
    ...all.flatMap(({ server }) => readServerFolder(app, server)),
    ...(await readServerSettings(layers)),
    ...i18n.served,
    ...added.served,
  ]
  const linkSlash = await readFirst(layers, 'experimental', 'defaults', 'nuxtLink', 'trailingSlash')
  return {
    folders: await readPageFolders(app, layers, all),
    outputFolder: app.findFolder(own.pages) ? undefined : own.source,
    viteRoot: own.source,
    base: await readBase(app, layers, all),
    routerAddsBase: true,
    encodeLiteral: literalEncoder(app.root),
    trailingSlash: linkSlash === 'append' || i18n.trailingSlash,
    locales: i18n.locales,
    urlRules: { refused: i18n.refused },
    served,
    routerNames: added.names,
    publicFolders: all.map((folders) => folders.public),
    aliases: aliasesOf(layers, own),
  }
}

export async function readIntegration(app: AppReader): Promise<Integration | undefined> {
  return readModuleOptions(
    app,
    (await readLayers(app)).flatMap(({ config }) => config ?? []),
  )
}
