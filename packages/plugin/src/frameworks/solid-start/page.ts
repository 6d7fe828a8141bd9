import type { ReadPage } from '../framework.ts'
import { hasExport, isBlank } from '../page-exports.ts'
import { RANKS } from './convention.ts'

/** A default export makes a page, and one that is named after an HTTP method an API route. */
export const readPage: ReadPage = (named, page) => {
  if (!/\.[cm]?[jt]sx?$/.test(page.file) || isBlank(page)) return named
  const isPage = hasExport(page, 'default')
  const isApi = hasExport(page, 'GET|HEAD|POST|PUT|PATCH|DELETE|OPTIONS')
  if (!isPage && !isApi) return undefined
  return { ...named, rank: RANKS[isPage ? (isApi ? 'both' : 'page') : 'api'] }
}
