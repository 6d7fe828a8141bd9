import type { LinkUrl } from '../link.ts'
import type { Answer } from './answer.ts'

const PATH = '/no-such-page/nor-this/nor-that'

/** A URL that no app has. What answers it answers anything. */
export const NO_SUCH_URL: LinkUrl = {
  url: PATH,
  key: PATH,
  texts: [PATH],
  holes: [],
  start: 'slash',
  prefix: undefined,
  written: [],
}

/** Why a dead link would go unnoticed, given what answers `NO_SUCH_URL`. */
export function describeBlindness({ by, route }: Answer): string | undefined {
  if (by === 'unread')
    return 'Some routes below / could not be read, so a link that fits no route may still be alive. If the known routes are all there are, set `links: { complete: true }`.'
  if (by === 'param')
    return `${route!.pattern} takes every URL, so a link that fits no other route may still be alive. Name the folder with its pages in \`links.content\`, or list it in \`links.notFound\` if it is the 404 page.`
  return undefined
}
