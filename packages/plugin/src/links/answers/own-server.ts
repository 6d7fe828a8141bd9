import { stringOf, type Module } from '../../source/evaluate/index.ts'
import { children, isFunction } from '../../source/syntax.ts'
import { escapeRegExp } from '../../support/escape-regexp.ts'
import { HOLE, pathOf } from '../link-path.ts'
import type { Link } from '../link.ts'

const SERVER_PACKAGE = /\b(?:from|require\()\s*["'](?:express|hono|fastify|koa|@koa\/router|elysia|polka|h3)\b/
const PLAIN_SERVER = /(?:configure|create)Server\(|\.serve\(/
const COMPARED_PATH = /\b(?:pathname|url|path) [!=]==?\s+(?:["']([^"']+)["']|(\w+))/g
const DECLARES = /(?:^|\.)(?:get|post|put|patch|delete|all|use|route|mount)$/

/** Whether a path is given to the app's own server, as in `app.get('/api/token', …)`, and so is no link. */
export function declaresServerRoute({ kind, name, owner, source }: Link): boolean {
  if (kind !== 'argument' || !DECLARES.test(name)) return false
  const args = children(owner, 'arguments')
  // Express's `app.route('/token').post(…)` gets its handlers afterwards.
  if (args.length === 1) return name.endsWith('.route') && SERVER_PACKAGE.test(source.text)
  return isFunction(args.at(-1)!) || SERVER_PACKAGE.test(source.text)
}

/**
 * The URLs that those declarations answer.
 * @param isRouted Whether the app has routes below a path. What is used there is taken for middleware.
 */
export function serverUrls(uses: readonly Link[], isRouted: (names: readonly string[]) => boolean): RegExp[] {
  return uses.flatMap(({ name, urls }) =>
    urls.flatMap((reading) => {
      const [, first = '', ...rest] = pathOf(reading).split('/')
      const isPrefix = /(?:use|route|mount)$/.test(name) || reading.url.includes('*')
      const names = [first, ...rest].filter((each) => each && !each.includes('*'))
      const isMiddleware = isPrefix && !/(?:route|mount)$/.test(name) && isRouted(names)
      if (reading.start !== 'slash' || !/^[\w.-]+$/.test(first) || isMiddleware) return []
      const source = names.map((each) =>
        each.startsWith(':') || each.includes(HOLE) ? '/[^/]+' : `/${escapeRegExp(each)}`,
      )
      return new RegExp(`^${source.join('')}${isPrefix ? '(?:$|[/?#\\0])' : '/?(?:$|[?#\\0])'}`)
    }),
  )
}

/** The paths that a server without a router compares its requests with. */
export function comparedUrls(module: Module): RegExp[] {
  const { text } = module.source
  if (!PLAIN_SERVER.test(text)) return []
  const paths = [...text.matchAll(COMPARED_PATH)].flatMap(([, literal, name]) => {
    const constant = name === undefined ? undefined : module.scope.lookup(name)?.lazy.value
    const path = literal ?? (constant && stringOf(constant))
    return path && /^\/[\w./-]+$/.test(path) ? path : []
  })
  return paths.map((path) => new RegExp(`^${escapeRegExp(path)}(?:$|[?#\\0])`))
}
