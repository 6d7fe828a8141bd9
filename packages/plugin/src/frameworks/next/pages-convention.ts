import type { Convention } from '../convention.ts'
import { SCRIPT_EXTENSIONS, stemOf, withoutIndex } from '../segments.ts'
import { readNextNames, routeAt } from './segments.ts'

/** Next's Pages Router. */
export const nextPages: Convention = {
  name: 'next-pages',
  extensions: SCRIPT_EXTENSIONS,
  read(file, extensions) {
    const stem = stemOf(file, extensions)
    if (!stem || stem.endsWith('/') || file.endsWith('.d.ts')) return undefined
    const names = withoutIndex(stem.split('/'))
    return /^_(?:app|document|error)$/.test(names.join('/')) ? undefined : routeAt(readNextNames(names))
  },
}
