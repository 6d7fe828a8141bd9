import path from 'node:path'
import type { AppReader } from '../../source/app-reader.ts'
import type { ConfigFile } from '../../source/config/config-file.ts'
import { externalCallOf, stringOf } from '../../source/evaluate/index.ts'
import { readAdditions } from '../additions.ts'
import { asText } from '../call-options.ts'
import { eachOr, entriesOf, keysOf, readTexts } from '../config-texts.ts'
import { unlessRejected } from '../convention.ts'
import type { FrameworkConfig, Served, UrlRules } from '../framework.ts'
import { readParaglide } from '../paraglide.ts'
import { CONFIG, integrationsIn } from './config-file.ts'
import { convention, readNames } from './convention.ts'

/** What the integrations of these packages serve. */
const SERVED_BY_PACKAGES: Record<string, [Served['kind'], string]> = {
  '@astrojs/sitemap': ['server', '/sitemap-[part].xml'],
  '@astrojs/starlight': ['unknown', '/'],
}

const servedAt = (kind: Served['kind'], pattern: string): Served[] =>
  unlessRejected(() => ({ kind, segments: readNames(pattern.split('/').filter(Boolean), false) }))

function aliasesIn(config: ConfigFile): Record<string, string> {
  const pairs = entriesOf(config.at('vite', 'resolve', 'alias')).map((pair) => pair.map(stringOf))
  return Object.fromEntries(pairs.filter((pair) => !pair.includes(undefined))) as Record<string, string>
}

function readServed(app: AppReader, config: ConfigFile): Served[] {
  const used = integrationsIn(config).map((integration) => externalCallOf(integration)?.from ?? '')
  const own = new Set([config.module, ...integrationsIn(config).map(({ at }) => at.scope.module)])
  const injected = [...own].flatMap((module) => readAdditions(app, module, /\binjectRoute\b/, 'pattern'))
  return [
    ...Object.entries(SERVED_BY_PACKAGES).flatMap(([name, served]) => (used.includes(name) ? servedAt(...served) : [])),
    ...injected.flatMap((pattern) => servedAt('alias', pattern)),
  ]
}

/** Astro builds a page in a locale only from that locale's folder or from a fallback, unless the app routes by hand. */
async function readLocaleRules(config: ConfigFile): Promise<UrlRules> {
  const setting = (...keys: string[]): Promise<unknown> => config.read('i18n', ...keys)
  if ((await setting('routing')) === 'manual') return {}
  const hasPrefix = (await setting('routing', 'prefixDefaultLocale')) === true
  const unprefixed = hasPrefix ? undefined : await setting('defaultLocale')
  const fallbacks = Object.entries((await setting('fallback')) ?? {})
  return {
    localeFallbacks: Object.fromEntries(fallbacks.map(([from, to]) => [from, to === unprefixed ? '' : String(to)])),
  }
}

export async function readConfig(app: AppReader): Promise<FrameworkConfig> {
  const config = app.config(CONFIG.stem, CONFIG)
  const text = async (key: string): Promise<string | undefined> => asText(await config?.read(key))
  const root = path.resolve(app.root, (await text('root')) ?? '.')
  const extensions = [...convention.extensions, ...(app.dependencies.has('@astrojs/mdx') ? ['.mdx'] : [])]
  const places = {
    viteRoot: root,
    folders: [{ dir: path.resolve(root, (await text('srcDir')) ?? 'src', 'pages'), convention, extensions }],
    publicFolders: [path.resolve(root, (await text('publicDir')) ?? 'public')],
  }
  if (!config) return { ...places, urlRules: { hasHtmlFiles: true } }
  const redirects = await readTexts(config, ['redirects'], keysOf)
  const locales = await readTexts(config, ['i18n', 'locales'], eachOr('path'))
  const paraglide = readParaglide(app, config)
  const trailingSlash = await text('trailingSlash')
  return {
    ...places,
    base: `/${((await text('base')) ?? '').replace(/^\/+/, '')}`,
    trailingSlash: trailingSlash === 'always',
    // Under `never`, Astro answers `/docs/` with 404, even if `/docs` is the base.
    urlStyle: { bareBase: trailingSlash === 'never' },
    locales: [...locales, ...(paraglide.locales ?? [])],
    urlRules: {
      ...(!paraglide.locales && (await readLocaleRules(config))),
      hasHtmlFiles: (await text('output')) !== 'server',
    },
    served: [
      ...redirects.flatMap((pattern) => servedAt('redirect', pattern)),
      ...readServed(app, config),
      ...(paraglide.served ?? []),
    ],
    aliases: aliasesIn(config),
  }
}
