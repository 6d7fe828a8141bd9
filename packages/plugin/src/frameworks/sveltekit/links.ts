import type { LinkRules, OwnPattern } from '../link-rules.ts'
import { servesWholeOrigin } from './adapter.ts'
import { writeRedirect } from './redirect.ts'

/** A route's id is the path of its folder: `/(shop)/kettle-[id]`. */
function readPattern(id: string): OwnPattern | undefined {
  if (!/\/\([^/]+\)(?:\/|$)|\[[^/]+\]/.test(id)) return undefined
  // `resolve` only fills the brackets in, so an id may leave a matcher out.
  const withoutMatchers = (text: string): string => text.replace(/=[\w-]+(?=\])/g, '')
  const folder = withoutMatchers(id.replace(/\/$/, ''))
  return {
    path: id.replace(/\/\([^/]+\)(?=\/|$)/g, '').replace(/\[+[^/\]]+\]+/g, '1') || '/',
    // A layout's folder is an id too.
    names: (_, routes) =>
      routes.some(({ files }) => files.some((file) => withoutMatchers(file).includes(`${folder}/`))),
  }
}

export const links: LinkRules = {
  writeRedirect,
  servesWholeOrigin,
  middleware: ['src/hooks.server', 'src/hooks'],
  base: { from: '$app/paths', name: 'base' },
  pathFunctions: [
    { name: 'resolve', from: '$app/paths', addsSlash: true },
    { name: 'resolveRoute', from: '$app/paths' },
  ],
  readPattern,
}
