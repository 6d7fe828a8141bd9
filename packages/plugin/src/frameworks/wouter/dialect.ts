import { externalOf, get } from '../../source/evaluate/index.ts'
import type { Segment } from '../../support/grammar.ts'
import { LIST, ROUTE, router, type RouterDialect } from '../code/dialect.ts'
import { UnsupportedName } from '../convention.ts'
import { catchAll, joinLiterals, literal, param } from '../segments.ts'

function readSegment(text: string, _: number, all: readonly string[]): Segment {
  // `/a/*` needs the slash after `a`.
  if (text.startsWith('*')) return [catchAll('splat', all.length === 1 || text === '*?')]
  if (/[()[\]|]/.test(text)) throw new UnsupportedName(`No pattern can express the regex in "${text}".`)
  const [, name, modifier, suffix = ''] = /^:([^?*+.]+)([?*+])?(\..*)?$/s.exec(text) ?? []
  if (name === undefined) return [literal(text.replace(/\?$/, ''), false)]
  // `:rest*` and `:rest+` are the catch-alls of wouter 2.
  const token = (modifier === '*' || modifier === '+' ? catchAll : param)(name, modifier === '?' || modifier === '*')
  return joinLiterals([token, literal(suffix)])
}

/** wouter, for React and Preact. */
export const dialect: RouterDialect = {
  packages: /^wouter(?:-preact|\/preact)?$/,
  roles: {
    Router: router((props) => {
      const hook = get(props(0), 'hook')
      const history = externalOf(hook)?.name === 'useHashLocation' ? 'hash' : undefined
      return { content: get(props(0), 'children'), base: get(props(0), 'base'), history }
    }),
    Switch: LIST,
    Route: ROUTE,
  },
  keys: { page: ['component', 'children'] },
  hasAbsoluteChildren: false,
  hasLooseRoutes: true,
  readPath(path, route) {
    const segments = (path || '*').split('/').filter(Boolean).map(readSegment)
    return route.is('nest') && segments.at(-1)?.[0]!.sigil !== '*' ? [...segments, [catchAll('splat', true)]] : segments
  },
  isPage: () => true,
  nests: (route) => route.is('nest'),
}
