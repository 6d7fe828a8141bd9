import type { Settings } from '../../options/settings.ts'
import type { Route } from '../../table/types.ts'
import type { RouteName } from '../link.ts'
import { nearestName } from './nearest-route.ts'

interface NameAnswer {
  /** `undefined` if the app's router has no names. */
  by: 'route' | 'unread' | 'nothing' | undefined
  describe: () => string
}

const quoted = (names: readonly string[]): string => names.map((name) => `"${name}"`).join(', ')

/** Tells what answers a link such as `{ name: 'kettle', params: { id } }`. */
export class RouteNames {
  /** A name with no route belongs to a layout or a redirect. */
  readonly #routes = new Map<string, Route[]>()
  readonly #hasUnreadRoutes: boolean
  readonly #paramCounts = new Map<string, number>()

  constructor({ frameworks, served, routerNames }: Settings, routes: readonly Route[]) {
    this.#hasUnreadRoutes = served.some(({ kind }) => kind === 'unknown')
    if (!frameworks.some(({ links }) => links.hasNamedRoutes)) return
    for (const { text } of routes.flatMap(({ params }) => params))
      this.#paramCounts.set(text, (this.#paramCounts.get(text) ?? 0) + 1)
    for (const route of routes)
      for (const { routerName } of route.entries)
        if (routerName !== undefined) this.#routes.set(routerName, [...(this.#routes.get(routerName) ?? []), route])
    if (this.#routes.size > 0) for (const name of routerNames) if (!this.#routes.has(name)) this.#routes.set(name, [])
  }

  answer({ name, params = [] }: RouteName): NameAnswer {
    const routes = this.#routes.get(name)
    if (!routes) {
      const describe = (): string => `No route is named "${name}"${nearestName(name, this.#routes.keys())}`
      return { by: this.#routes.size === 0 ? undefined : this.#hasUnreadRoutes ? 'unread' : 'nothing', describe }
    }
    // The router fills a missing param from the current URL. So a link is at fault only if it gives a wrong param
    // instead, and no other route has the missing one to lend.
    const faults = routes.map((route) => {
      const lacking = route.params.filter(
        ({ text, optional }) => !optional && !params.includes(text) && this.#paramCounts.get(text) === 1,
      )
      const extra = params.filter((given) => !route.params.some(({ text }) => text === given))
      if (lacking.length === 0 || extra.length === 0) return undefined
      return `${route.pattern} needs the param ${quoted(lacking.map(({ text }) => text))}, and has no ${quoted(extra)}.`
    })
    const fault = faults.includes(undefined) ? undefined : faults[0]
    return { by: fault ? 'nothing' : 'route', describe: () => fault ?? `A route is named "${name}".` }
  }
}
