import { pathInside } from '../../support/file-paths.ts'
import type { ReadPage } from '../framework.ts'
import { stemOf } from '../segments.ts'
import { readPageOptions } from '../vue-router/page-options.ts'
import { pageReader } from '../vue-router/read-page.ts'
import { convention } from './convention.ts'
import { translatedPathsOf } from './i18n.ts'

const MACRO = 'definePageMeta'

/** The name that Nuxt gives a page's route: `user-id` for `user/[id].vue`. */
function usualName(stem: string): string {
  const names = stem
    .replace(/(?<=[\w\]])@[\w-]+(?=\.|$)|(?:\.client|\.server)+$/g, '')
    .split('/')
    .map((name) =>
      name.replace(/\([^)]*\)|\[\[?(?:\.\.\.)?([^\]]*)\]\]?\+?/g, (_, param = '') => param.replace(/[^\w.]/g, '')),
    )
    .filter(Boolean)
  return (
    names
      .join('/')
      .replace(/\/index$/, '')
      .replaceAll('/', '-') || 'index'
  )
}

/** Applies the `path`, `alias` and `name` of `definePageMeta`, and a page's translated paths. */
export function pageReaderFor(extensions: readonly string[]): ReadPage {
  const readMeta = pageReader({ convention, extensions, namePrefix: undefined, macro: MACRO })
  return (named, page, app, dir) => {
    const route = readMeta(named, page, app, dir)!
    const file = pathInside(dir, page.file)!
    const { name } = readPageOptions(page, MACRO)
    const aliases = [...(route.aliases ?? []), ...translatedPathsOf(page)]
    return {
      ...route,
      routerName: name || usualName(stemOf(file, extensions) ?? file.replace(/\.\w+$/, '')),
      aliases: aliases.length > 0 ? aliases : undefined,
    }
  }
}
