import path from 'node:path'
import type { ReadPage } from '../framework.ts'
import { hasExport, isBlank } from '../page-exports.ts'

/** A script is a route if it exports one. The other two names are those of TanStack Start's first versions. */
export const readPage: ReadPage = (named, page, app) => {
  if (path.basename(page.file).startsWith('__virtual.')) {
    app.remark(`${page.name} is not read. Add @tanstack/virtual-file-routes to package.json, and leave \`dir\` unset.`)
    return undefined
  }
  return page.file.endsWith('.vue') || isBlank(page) || hasExport(page, 'Route|ServerRoute|APIRoute')
    ? named
    : undefined
}
