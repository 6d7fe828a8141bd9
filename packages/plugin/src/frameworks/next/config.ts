import type { AppReader } from '../../source/app-reader.ts'
import { asText } from '../call-options.ts'
import { each, readTexts } from '../config-texts.ts'
import type { ConfiguredFolder, FrameworkConfig } from '../framework.ts'
import { nextApp } from './app-convention.ts'
import { openConfig } from './config-file.ts'
import { readNextIntl } from './next-intl.ts'
import { nextPages } from './pages-convention.ts'
import { readRules } from './rules.ts'

/** A router's folder at the root hides the one in `src`. */
function foldersOf(app: AppReader, extensions: string[]): ConfiguredFolder[] {
  return Object.entries({ app: nextApp, pages: nextPages }).flatMap(([name, convention]) => {
    const places = [name, `src/${name}`]
    const found = app.findFolder(...places)
    return (found ? [found] : places).map((dir) => ({
      dir,
      convention,
      extensions: extensions.length > 0 ? extensions.map((extension) => `.${extension}`) : undefined,
    }))
  })
}

export async function readConfig(app: AppReader): Promise<FrameworkConfig> {
  const config = openConfig(app)
  const intl = await readNextIntl(app)
  const always = { routerAddsBase: true, publicFolders: ['public'], ...intl }
  if (!config) return { ...always, base: '' }
  const isOn = async (...keys: string[]): Promise<boolean> => (await config.read(...keys)) === true
  const base = asText(await config.read('basePath')) ?? ''
  const hasTypedRoutes = (await isOn('typedRoutes')) || (await isOn('experimental', 'typedRoutes'))
  const locales = await readTexts(config, ['i18n', 'locales'], each)
  return {
    ...always,
    folders: foldersOf(app, await readTexts(config, ['pageExtensions'], each)),
    base,
    // Next's route types refuse a last slash, which its router adds.
    trailingSlash: !hasTypedRoutes && (await isOn('trailingSlash')),
    literalUrls: hasTypedRoutes,
    typesFullUrls: hasTypedRoutes,
    locales: [...locales, ...(intl.locales ?? [])],
    served: [...(await readRules(config, base !== '')), ...(intl.served ?? [])],
  }
}
