import { get, stringOf, type Module } from '../../source/evaluate/index.ts'
import { findCalls } from '../../source/find-calls.ts'
import type { Segment } from '../../support/grammar.ts'
import { eachOr, knownTexts, textsAmong, valuesOf, type Pick } from '../config-texts.ts'
import { unlessRejected } from '../convention.ts'
import type { Served } from '../framework.ts'
import { modulesIn } from './config-file.ts'
import { readNames } from './convention.ts'
import { readAll, readFirst, type Layer } from './layers.ts'

const MODULE = '@nuxtjs/i18n'

/** A translated path is written like a page's file. */
const readTranslated = (written: string): Segment[][] => unlessRejected(() => readNames(written.split('/')))

/** The locale prefixes and the translated paths that the configs give `@nuxtjs/i18n`. */
export async function readI18n(
  layers: readonly Layer[],
): Promise<{ locales: string[]; served: Served[]; trailingSlash: boolean }> {
  const inline = layers.flatMap(({ config }) =>
    (config ? modulesIn(config.at('modules')) : []).flatMap(({ name, options }) =>
      name === MODULE && options ? { config: config!, options } : [],
    ),
  )
  const read = async (key: string, pick: Pick): Promise<string[]> => [
    ...inline.flatMap(({ config, options }) => textsAmong(config, `i18n.${key}`, pick(get(options, key)))),
    ...(await readAll(layers, ['i18n', key], pick)),
  ]
  const strategy =
    inline.map(({ options }) => stringOf(get(options, 'strategy'))).find(Boolean) ??
    (await readFirst(layers, 'i18n', 'strategy'))
  const translated = await read('pages', (pages) => valuesOf(pages).flatMap(valuesOf))
  return {
    locales: strategy === 'no_prefix' ? [] : await read('locales', eachOr('code')),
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
