import { NameError, type Convention } from '../convention.ts'
import { SCRIPT_EXTENSIONS, stemOf } from '../segments.ts'
import { readNextNames, routeAt } from './segments.ts'

const ROOT_METADATA = ['favicon.ico', 'robots.txt', 'manifest.json', 'manifest.webmanifest']
const GENERATED_METADATA = new Map([
  ['robots', 'robots.txt'],
  ['manifest', 'manifest.webmanifest'],
  ['sitemap', 'sitemap.xml'],
])
const INTERCEPTION = /^(?:\(\.\.\)\(\.\.\)|\(\.{1,3}\))/
/** A slot's own catch-all fills or empties the slot on the URLs of other pages. */
const SLOT_CATCH_ALL = /(?:^|\/)@(?!children\/)[^/]+\/(?:\([^/]*\)\/)*\[\[?\.\.\.[^/]+\/[^/]+$/

/** The names that a file adds to its folder's URL, or `undefined` if it serves none. */
function namesOfFile(name: string, isAtRoot: boolean, extensions: readonly string[]): string[] | undefined {
  const stem = stemOf(name, extensions) ?? ''
  if (stem === 'page' || stem === 'route') return []
  const served = GENERATED_METADATA.get(stem) ?? name
  return served === 'sitemap.xml' || (isAtRoot && ROOT_METADATA.includes(served)) ? [served] : undefined
}

function urlNames(folders: readonly string[]): string[] {
  let names: string[] = []
  for (const folder of folders) {
    const marker = INTERCEPTION.exec(folder)?.[0] ?? ''
    const up = marker === '(...)' ? names.length : marker.split('(..)').length - 1
    if (up > names.length) throw new NameError(`"${marker}" reaches above the root. Use (.) or (...) here.`)
    if (marker) names = [...names.slice(0, names.length - up), folder.slice(marker.length)]
    else if (!/^@|^\(.*\)$/s.test(folder)) names.push(folder)
  }
  return names.filter(Boolean)
}

/** Next's App Router. */
export const nextApp: Convention = {
  name: 'next-app',
  extensions: SCRIPT_EXTENSIONS,
  read(file, extensions) {
    const folders = file.split('/')
    const own = namesOfFile(folders.pop()!, folders.length === 0, extensions)
    if (!own || folders.some((folder) => folder.startsWith('_')) || SLOT_CATCH_ALL.test(file)) return undefined
    const names = urlNames(folders)
    // A metadata file may stand beside a catch-all page.
    const segments = [...readNextNames(names), ...readNextNames(own)]
    const route = routeAt(segments)
    if (folders.some((folder) => INTERCEPTION.test(folder))) return { ...route, rank: 3 }
    if (folders.some((folder) => folder.startsWith('@'))) return { ...route, rank: 2 }
    return /(?:^|\/)page\.[^/]+$/.test(file) ? { ...route, slot: 'page' } : { ...route, rank: 1 }
  },
}
