import type { Spelling } from './spelling.ts'

/** How much of a URL a hole may hold, as far as its code tells. */
export type Reach = 'one segment' | 'unknown' | 'several segments'

const ONE_SEGMENT_WORD = /^(?:id|uuid|slug|key|index|number|year|month|day)$/
const PATH_WORD =
  /^(?:paths?|pathname|url|uri|href|route|link|prefix|suffix|base|rest|splat|segments|slugs|dir|folder|join|search|query|qs|hash)$/

export function reachOf({ code, isEncoded }: Spelling['holes'][number]): Reach {
  if (isEncoded || /^[\d.]+$/.test(code)) return 'one segment'
  // A string in the code that is empty, or holds one of the characters that end a segment.
  if (/['"`][^'"`]*[/?#][^'"`]*['"`]|''|""|``/.test(code)) return 'several segments'
  const lastWord =
    /([A-Z]?[a-z]+|[A-Z]+)[^a-zA-Z]*$/.exec(code.replace(/(?<=.)\([^()]*\)$/, ''))?.[1]?.toLowerCase() ?? ''
  return ONE_SEGMENT_WORD.test(lastWord) ? 'one segment' : PATH_WORD.test(lastWord) ? 'several segments' : 'unknown'
}
