import type { LinkRules, OwnPattern } from '../link-rules.ts'
import { writeRedirect } from './redirect.ts'

const START = /^@tanstack\/(?:\w+-)?start$/
const PARAM = /\{-?\$(\w*)\}|(?<=\/)\$([a-z_]\w*|)(?=\/|$)/gi

/** `to="/a/$id"` fills in `params.id`, so the route must have a param of that name. */
function readPattern(to: string): OwnPattern | undefined {
  const found = [...to.matchAll(PARAM)]
  if (found.length === 0) return undefined
  const names = found.flatMap(([, braced, bare]) => braced || bare || [])
  return {
    path: to.replace(PARAM, '1'),
    names: ({ params }) => names.every((name) => params.some(({ text }) => text === name)),
  }
}

export const links: LinkRules = {
  writeRedirect,
  ignoresCase: true,
  servesWholeOrigin: ({ dependencies }) => [...dependencies].some((name) => START.test(name)),
  ownPrefixes: ['/_serverFn'],
  readPattern,
}
