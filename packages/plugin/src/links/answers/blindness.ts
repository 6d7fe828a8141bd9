import type { LinkUrl } from '../link.ts'
import type { Answerer } from './answer.ts'

const PATH = '/no-such-page/nor-this/nor-that'

/** A URL that no app has. What answers it answers anything. */
const NO_SUCH_URL: LinkUrl = {
  url: PATH,
  key: PATH,
  texts: [PATH],
  holes: [],
  start: 'slash',
  prefix: undefined,
  written: [],
}

/** If hardly any link could be found dead: why, and what to do about it. */
export function describeBlindness(answerer: Answerer): string | undefined {
  const { by, route } = answerer.answer(NO_SUCH_URL)
  if (by === 'unread')
    return 'Some routes below / could not be read, so a link that fits no route may still be alive. If the known routes are all there are, set `links: { complete: true }`.'
  if (by === 'param')
    return `${route!.pattern} takes every URL, so a link that fits no other route may still be alive. Name the folder with its pages in \`links.content\`, or list it in \`links.notFound\` if it is the 404 page.`
  return undefined
}
