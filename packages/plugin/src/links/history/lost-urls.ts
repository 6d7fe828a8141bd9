import fs from 'node:fs'
import path from 'node:path'
import { hostRedirect } from '../../frameworks/redirect.ts'
import type { Settings } from '../../options/settings.ts'
import type { Route } from '../../table/types.ts'
import { isLocaleParam } from '../answers/destinations.ts'
import type { Answerer } from '../answers/index.ts'
import { HOLE } from '../link-path.ts'
import { shapeOf, takeSameValues } from './path-shape.ts'
import type { Succession } from './successors.ts'

/** A page's URL that bookmarks and search results may still have, and that nothing answers any more. */
export interface LostUrl {
  /** The file that has its route now, or that had it. Relative to the root. */
  file: string
  message: string
}

const HANDLER_FILE = /(?:^|\/)(?:route|\+server)\.[jt]s$/

/** Any other `.js` or `.ts` file may be a page, or something else that people bookmark, such as a feed. */
const isPage = ({ pattern, files }: Route): boolean =>
  !/^\/api\b/.test(pattern) && !files.every((file) => HANDLER_FILE.test(file))

/** Whether a redirect, the app's server or `links.ignore` answers any URL of a route. */
function isAnswered({ segments }: Route, answerer: Answerer): boolean {
  const url = `/${segments
    .slice(Number(isLocaleParam(segments[0])))
    .map((tokens) => tokens.map(({ sigil, text }) => (sigil ? '1' : text)).join(''))
    .join('/')}`
  const { by, route } = answerer.answer({
    url,
    key: url,
    texts: url.split(HOLE),
    holes: [],
    start: 'slash',
    prefix: undefined,
    written: [],
  })
  return (
    by === 'other' || by === 'hook' || (route?.kind !== undefined && route.segments.some(([first]) => !first!.sigil))
  )
}

/** Where a page that redirects can go. A config may have given the old file another path. */
function fileFor({ line, files: [file] }: Route, root: string): string | undefined {
  if (line !== undefined || file === undefined) return undefined
  return fs.existsSync(path.join(root, file)) ? file.replace(/\.\w+$/, '-redirect$&') : file
}

/** @param routes All of today's, also those that only redirect. */
export function findLostUrls(
  { lost, successors }: Succession,
  { frameworks, root, hostBase, trailingSlash }: Settings,
  answerer: Answerer,
  routes: readonly Route[],
): LostUrl[] {
  const taken = new Set(routes.map(({ segments }) => shapeOf(segments)))
  const write = frameworks.map(({ links }) => links.writeRedirect).find(Boolean) ?? hostRedirect
  return lost
    .filter((old) => isPage(old) && !taken.has(shapeOf(old.segments)) && !isAnswered(old, answerer))
    .map((old) => {
      const successor = successors.get(old)
      const file = (successor ?? old).files[0] ?? '.'
      const loss = `${old.pattern} has no page and no redirect any more, so bookmarks and search results for it get a 404.`
      if (!successor || !takeSameValues(old.params, successor.params))
        return { file, message: `${loss} Redirect it, or add it to \`links.ignore\`.` }
      // The redirect has the old names to fill the new path with.
      const names = old.params.map(({ text }) => text)
      const to = successor.segments.map((tokens) =>
        tokens.map((token) => (token.sigil ? { ...token, text: names.shift()! } : token)),
      )
      const { place, code } = write({
        from: old.segments,
        to,
        successor: successor.segments,
        base: hostBase,
        end: (successor.trailingSlash ?? trailingSlash) && to.length > 0 ? '/' : '',
        oldFile: fileFor(old, root),
      })
      return { file, message: `${loss} To keep it, add this ${place}:\n${code.replace(/^/gm, '    ')}` }
    })
}
