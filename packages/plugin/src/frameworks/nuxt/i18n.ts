import { get, stringOf, type Module } from '../../source/evaluate/index.ts'
import { findCalls } from '../../source/find-calls.ts'
import type { Segment } from '../../support/grammar.ts'
import { eachOr, knownTexts, textsAmong, valuesOf, type Pick } from '../config-texts.ts'
import { unlessRejected } from '../convention.ts'
import type { Served } from '../framework.ts'
import { catchAll, literal } from '../segments.ts'
import { modulesIn } from './config-file.ts'
import { readNames } from './convention.ts'
import { readAll, readFirst, type Layer } from './layers.ts'

const MODULE = '@nuxtjs/i18n'

/** A translated path is written like a page's file. */
const readTranslated = (written: string): Segment[][] => unlessRejected(() => readNames(written.split('/')))

/**
 * The URLs that only look right. The default locale has no prefix, and a page with a path of its own in some locale has
 * no other there.
 * @param pages The `pages` option: by page and locale, a path or `false`.
 */
function refusedUrls(locales: readonly string[], unprefixed: string, pages: unknown): Segment[][] {
  const prefixOf = (locale: string): string => (locale === unprefixed ? '' : `/${locale}`)
  const [real, possible] = [new Set<string>(), new Set<string>()]
  for (const [page, own] of Object.entries((pages ?? {}) as Record<string, Record<string, unknown> | false>)) {
    const usual = `/${page}`.replace(/\/index$/, '')
    // A locale with no entry of its own takes the default one's.
    const paths = locales.map((locale) => (own && (own[locale] ?? (own[unprefixed] || undefined))) ?? usual)
    for (const [index, locale] of own ? locales.entries() : []) {
      if (typeof paths[index] === 'string') real.add(prefixOf(locale) + paths[index])
      for (const path of [usual, ...paths]) if (typeof path === 'string') possible.add(prefixOf(locale) + path)
    }
  }
  // A param could take the URL of another page.
  const fixed = [...possible].filter((url) => !real.has(url) && !url.includes('['))
  return [[[literal(unprefixed)], [catchAll('rest', true)]], ...fixed.flatMap(readTranslated)]
}

/** The locale prefixes and the translated paths that the configs give `@nuxtjs/i18n`. */
export async function readI18n(
  layers: readonly Layer[],
): Promise<{ locales: string[]; served: Served[]; refused: Segment[][]; trailingSlash: boolean }> {
  const inline = layers.flatMap(({ config }) =>
    (config ? modulesIn(config.at('modules')) : []).flatMap(({ name, options }) =>
      name === MODULE && options ? { config: config!, options } : [],
    ),
  )
  const read = async (key: string, pick: Pick): Promise<string[]> => [
    ...inline.flatMap(({ config, options }) => textsAmong(config, `i18n.${key}`, pick(get(options, key)))),
    ...(await readAll(layers, ['i18n', key], pick)),
  ]
  const text = async (key: string): Promise<unknown> =>
    inline.map(({ options }) => stringOf(get(options, key))).find(Boolean) ?? (await readFirst(layers, 'i18n', key))
  const strategy = (await text('strategy')) ?? 'prefix_except_default'
  const locales = strategy === 'no_prefix' ? [] : await read('locales', eachOr('code'))
  const unprefixed = strategy === 'prefix_except_default' ? await text('defaultLocale') : undefined
  const hasDomains = !!(
    (await readFirst(layers, 'i18n', 'differentDomains')) ?? (await readFirst(layers, 'i18n', 'multiDomainLocales'))
  )
  const translated = await read('pages', (pages) => valuesOf(pages).flatMap(valuesOf))
  return {
    locales,
    refused:
      typeof unprefixed === 'string' && !hasDomains
        ? refusedUrls(locales, unprefixed, await readFirst(layers, 'i18n', 'pages'))
        : [],
    served: translated.flatMap(readTranslated).map((segments) => ({ kind: 'alias', segments })),
    trailingSlash: (await readFirst(layers, 'i18n', 'trailingSlash')) === true,
  }
}

/** The paths that a page gives itself in other locales. */
export function translatedPathsOf(page: Module): Segment[][] {
  if (!/defineI18nRoute|\bi18n\s*:/.test(page.source.text)) return []
  const settings = findCalls(page, ({ name }) => name === 'defineI18nRoute' || name === 'definePageMeta').flatMap(
    ({ name, args: [first] }) => (first ? (name === 'definePageMeta' ? get(first.value, 'i18n') : first.value) : []),
  )
  return knownTexts(settings.flatMap((each) => valuesOf(get(each, 'paths')))).flatMap(readTranslated)
}
