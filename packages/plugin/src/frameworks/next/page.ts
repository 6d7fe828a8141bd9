import type { ReadPage } from '../framework.ts'
import { hasExport } from '../page-exports.ts'
import { literal, param } from '../segments.ts'

/** A sitemap that is made in parts is served as `sitemap/<id>.xml`. */
export const readPage: ReadPage = (named, page) => {
  if (!/[\\/]sitemap\.[^\\/]+$/.test(page.file) || !hasExport(page, 'generateSitemaps')) return named
  const folder = named.segments.slice(0, -1)
  const name = folder.flat().some(({ sigil, text }) => sigil && text === 'id') ? 'sitemapId' : 'id'
  return { ...named, segments: [...folder, [literal('sitemap')], [param(name), literal('.xml')]] }
}
