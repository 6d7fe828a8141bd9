import path from 'node:path'
import type { AppReader } from '../source/app-reader.ts'
import type { ConfigFile } from '../source/config/config-file.ts'
import { asTexts, CallOptions, findOptions } from './call-options.ts'
import type { FrameworkConfig, Served } from './framework.ts'
import { looseSegmentsOf } from './url-patterns.ts'

/** One of Paraglide's `urlPatterns`. */
interface UrlPattern {
  pattern?: string
  localized?: [locale: string, pattern: string][]
}

const isParaglide = (name: string): boolean => name.startsWith('@inlang/paraglide-')
const ANY_PATH = /\/(?::\w+(?:\(\.[*+]\)|\*)|\*)\??$/

/** Without its origin, and with each optional `{group}?` written out. */
const pathOf = (pattern: string): string => pattern.replace(/^[^/]*\/\/[^/]*/, '').replace(/\{([^}]*)\}\??/g, '$1')

function readUrlPatterns(patterns: readonly UrlPattern[]): { prefixes: string[]; served: Served[] } {
  const prefixes: string[] = []
  const served: Served[] = []
  for (const { pattern = '', localized = [] } of patterns) {
    const start = pathOf(pattern).replace(ANY_PATH, '/')
    for (const own of localized.map(([, each]) => pathOf(each))) {
      // A pattern that only puts a prefix before any path must not make every link below that prefix alive.
      if (ANY_PATH.test(own) && own.startsWith(start)) prefixes.push(own.replace(ANY_PATH, '').slice(start.length))
      else served.push({ kind: 'alias', segments: looseSegmentsOf(own) })
    }
  }
  return { prefixes: prefixes.filter(Boolean), served }
}

function readLocales(app: AppReader, file: string): string[] {
  const settings = app.findFile(file) && app.configAt(file)
  if (!settings) {
    app.remark(`Found no ${file}, so links with one of Paraglide's locales count as dead. Set its \`project\` option.`)
    return []
  }
  const options = new CallOptions(settings, settings.value)
  return asTexts(options.read('locales') ?? options.read('languageTags')) ?? []
}

/** The locale prefixes and the translated paths of an app that uses Paraglide. */
export function readParaglide(
  app: AppReader,
  holder: ConfigFile | undefined = app.viteConfig,
): Pick<FrameworkConfig, 'locales' | 'served'> {
  if (![...app.dependencies].some(isParaglide)) return {}
  const options = findOptions(holder, ({ from = '' }) => isParaglide(from))
  const project = options?.text('project') ?? 'project.inlang'
  const config = app.config(path.join(project, 'paraglide.config'))
  const patterns = options?.read('urlPatterns') ?? (config && new CallOptions(config, config.value).read('urlPatterns'))
  const { prefixes, served } = readUrlPatterns(Array.isArray(patterns) ? (patterns as UrlPattern[]) : [])
  const locales = readLocales(app, path.posix.join(project, 'settings.json'))
  return { locales: [...new Set([...locales, ...prefixes])], served }
}
