import type { Settings } from '../options/settings.ts'
import type { Route } from '../table/types.ts'
import { quote, templateText } from './text.ts'
import { linkParamsOf, pathFor, type UrlSettings } from './urls.ts'

/** Each optional param doubles the shapes of a route. With more than these, only the start of its URLs is typed. */
const MOST_OPTIONAL_PARAMS = 6

/** A value that stands out in a built URL, since no file name or pattern holds it. */
const HOLE = '\0'

function typeOf(texts: readonly string[]): string {
  if (texts.length === 1) return quote(texts[0]!)
  return `\`${texts.map(templateText).join('${string}')}\``
}

/** The type of a route's URLs by their shape, such as `` `/user/${string}` ``. The runtime builds each, so they agree. */
export function urlTypeOf(route: Route, settings: UrlSettings & Pick<Settings, 'typesFullUrls'>): string {
  const path = pathFor(route, settings)
  const textsWithout = (omitted: readonly string[]): string[] => {
    const values = route.params.map(({ text }) => [text, omitted.includes(text) ? undefined : HOLE])
    return path(Object.fromEntries(values)).split(encodeURI(HOLE))
  }
  const optional = linkParamsOf(route, settings)
    .filter((token) => token.optional && !settings.typesFullUrls)
    .map(({ text }) => text)
  if (optional.length > MOST_OPTIONAL_PARAMS) return typeOf([textsWithout([])[0]!.replace(/(?<=.)\/$/, ''), ''])
  const choices = optional.reduce<string[][]>((all, name) => all.flatMap((each) => [each, [...each, name]]), [[]])
  const types = choices.flatMap((omitted) => {
    try {
      return typeOf(textsWithout(omitted))
    } catch {
      // A call that throws has no URL.
      return []
    }
  })
  return [...new Set(types)].join(' | ')
}
