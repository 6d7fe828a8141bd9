import path from 'node:path'
import { stringOf, type Module } from '../../source/evaluate/index.ts'
import { child, children, childToward, isFunction, type SyntaxNode } from '../../source/syntax.ts'
import { escapeRegExp } from '../../support/escape-regexp.ts'
import { HOLE, pathOf } from '../link-path.ts'
import type { Link } from '../link.ts'

const SERVER_PACKAGE = /\b(?:from|require\()\s*["'](?:express|hono|fastify|koa|@koa\/router|elysia|polka|h3)\b/
const PLAIN_SERVER = /(?:configure|create)Server\(|\.serve\(/
const COMPARED_PATH = /\b(?:pathname|url|path) [!=]==?\s+(?:["']([^"']+)["']|(\w+))/g
const DECLARES = /(?:^|\.)(?:get|post|put|patch|delete|all|use|route|mount)$/

/** Whether a path is given to the app's own server, as in `app.get('/api/token', …)`, and so is no link. */
export function declaresServerRoute({ kind, name, owner, source }: Link): boolean {
  // A package's option, as in `tunnelRoute: '/beacon'`.
  if (kind === 'key') return /^(?:\w+R|r)oute$/.test(name) && /\.config\.\w+$/.test(source.path)
  if (kind !== 'argument' || !DECLARES.test(name)) return false
  const args = children(owner, 'arguments')
  // Express's `app.route('/token').post(…)` gets its handlers afterwards.
  if (args.length === 1) return name.endsWith('.route') && SERVER_PACKAGE.test(source.text)
  return isFunction(args.at(-1)!) || SERVER_PACKAGE.test(source.text)
}

/**
 * The URLs that the app's own server answers, from declarations such as `app.get('/api/token', …)`.
 * @param isRouted Whether the app has routes below a path. If so, `app.use('/admin', …)` is taken for middleware.
 */
export function serverUrls(uses: readonly Link[], isRouted: (names: readonly string[]) => boolean): RegExp[] {
  return uses.flatMap(({ name, urls }) =>
    urls.flatMap((reading) => {
      const [, first = '', ...rest] = pathOf(reading).split('/')
      const isPrefix = /(?:use|[rR]oute|mount)$/.test(name) || reading.url.includes('*')
      const names = [first, ...rest].filter((each) => each && !each.includes('*'))
      const isMiddleware = isPrefix && !/(?:[rR]oute|mount)$/.test(name) && isRouted(names)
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
    const compared = literal ?? (constant && stringOf(constant))
    return compared && /^\/[\w./-]+$/.test(compared) ? compared : []
  })
  return paths.map((each) => new RegExp(`^${escapeRegExp(each)}(?:$|[?#\\0])`))
}

/** The files whose code sees each request before the routes do. */
const HOOK_FILE = /[\\/](?:[\w.-]*(?:middleware|proxy|hooks|worker|server)[\w.-]*(?:[\\/][^\\/]+)?)\.[cm]?[jt]sx?$/
/** Code that answers a request itself, as `redirect(…)` does and `return next()` does not. */
const RESPONDS = /\bredirect\(|^(?:return|throw) (?!.*\b(?:next|resolve)\()[^]*\(/
/** A guard also answers a request, but only for those who may not see the page. */
const GUARDS = /log-?in|sign-?in|\bauth\b|\b40[13]\b/i

/** The `if` whose body runs whenever a comparison `a` is true: `if (a)` or `if (a || b)`, but not `if (a && b)`. */
function ifDecidedBy({ source, owner }: Link): SyntaxNode | undefined {
  let decided: SyntaxNode | undefined
  for (let node: SyntaxNode | undefined = source.program; node && node !== owner; node = childToward(node, owner)) {
    if (node.type === 'IfStatement') decided = node.test === childToward(node, owner) ? node : undefined
    else if (node.operator !== '||') decided = undefined
  }
  return decided
}

export interface HookUrl {
  regex: RegExp
  /** The name of the hook's file. */
  hook: string
}

/** The URLs that a hook or a middleware answers by itself, as in `if (pathname === '/old') redirect('/new')`. */
export function hookUrls(links: readonly Link[]): HookUrl[] {
  return links.flatMap((link) => {
    const { kind, name, source, owner, urls } = link
    const decided =
      kind === 'comparison' &&
      HOOK_FILE.test(source.path) &&
      !String(owner.operator).startsWith('!') &&
      ifDecidedBy(link)
    const body = decided ? child(decided, 'consequent') : undefined
    const last = body && (children(body, 'body').at(-1) ?? body)
    const code = last && last.type !== 'IfStatement' ? source.text.slice(last.start, last.end) : ''
    if (!RESPONDS.test(code) || GUARDS.test(code)) return []
    const fixed = urls.filter(({ start, holes, url }) => start === 'slash' && holes.length === 0 && url !== '/')
    const ending = name.endsWith('.startsWith') ? '' : '/?$'
    return fixed.map(({ url }) => ({
      regex: new RegExp(`^${escapeRegExp(url)}${ending}`),
      hook: path.basename(source.path),
    }))
  })
}
