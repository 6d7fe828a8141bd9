import { count } from '../../support/wording.ts'
import type { Route } from '../../table/types.ts'
import { formatPattern } from '../../support/grammar.ts'
import { HOLE } from '../link-path.ts'
import type { LinkUrl } from '../link.ts'
import type { LinkReport } from './checker.ts'

/** Fewer findings than this are quick to read, whatever their cause. */
const MANY_FINDINGS = 10
/** A cause must explain this share of them, since an app may have a few dead links besides. */
const NEARLY_ALL = 0.8
/** Dead links to this many places suggest unread routes. A renamed section makes many too, but to few places. */
const MANY_PLACES = 10

function commonest(texts: readonly string[]): string | undefined {
  const counts = new Map<string, number>()
  for (const text of texts) counts.set(text, (counts.get(text) ?? 0) + 1)
  return [...counts].sort((a, b) => b[1] - a[1])[0]?.[0]
}

/** Where most of an app's links are dead, the fault is in how the app is read. This says why, and what to set. */
export function findCommonCause(report: LinkReport, routes: readonly Route[], summary: string): string | undefined {
  const { dead, checked, answerer } = report
  if (dead.length < MANY_FINDINGS || dead.length <= checked / 2) return undefined
  const urls = report.decisions.flatMap(({ rule, url }) => (rule.outcome === 'dead' && url ? url : []))
  const isMendedBy = (change: (text: string) => string): boolean => {
    const isAlive = (own: LinkUrl): boolean => {
      const url = change(own.url)
      return answerer.answer({ ...own, url, key: change(own.key), texts: url.split(HOLE) }).by === 'route'
    }
    return urls.length > 0 && urls.filter(isAlive).length >= urls.length * NEARLY_ALL
  }
  const most = `${dead.length} of ${count(checked, 'link')} match no route`
  const start = commonest(urls.flatMap(({ url }) => /^\/[\w.-]+/.exec(url) ?? []))
  if (start && isMendedBy((text) => (text.startsWith(start) ? text.slice(start.length).replace(/^\/?/, '/') : text)))
    return `${most}, but do without the ${start} that they start with. If the app is served there, set \`base: '${start}'\`.`
  const prefix = commonest(routes.flatMap(({ segments }) => (segments[0] ? formatPattern([segments[0]]) : [])))
  if (prefix && isMendedBy((text) => prefix.replace(/:\w+/g, '1') + text))
    return `${most}, but do with ${prefix} before them. If the app adds that, set \`links: { prefixes: ['${prefix}'] }\`.`
  return new Set(dead.map(({ problem }) => problem)).size < MANY_PLACES
    ? undefined
    : `${most}, so the ${summary} are probably not all there are. Set \`dir\` to the routes folder, or \`router\` to the file that declares them.`
}
