import { normalizeBase } from '../base.ts'
import { pathCache } from '../href.ts'
import type { Extras, UrlOptions } from '../path-types.ts'
import type { UntypedPath } from '../path.ts'

/** A link's target before its routes are known to the type checker. */
export interface UntypedTarget extends Extras {
  href: string | UntypedPath
  params?: Readonly<Record<string, unknown>> | undefined
  external?: boolean | undefined
}

/** Where a link leads, for a router that takes it in pieces. */
export interface LinkParts {
  /** The whole URL, as a plain anchor needs it. */
  url: string
  /** The encoded path, without the base, the query and the hash. */
  pathname: string
  pattern: string
  params: Readonly<Record<string, unknown>>
  /** As the link was given it, so that values keep their types. */
  query: Extras['query']
  /** Without its `#`. */
  hash: string | undefined
}

/** A router's own link component, with the prop in which it takes the URL, or a function that makes its props. */
export type RouterLinkOptions<Component> =
  | { component: Component; hrefProp: 'to' | 'href'; toProps?: undefined }
  | { component: Component; toProps: (link: LinkParts) => object; hrefProp?: undefined }
  | { component?: undefined; hrefProp?: undefined; toProps?: undefined }

/** Makes the function that picks what a link renders: a component or `a`, and the props that say where it leads. */
export function createLinkResolver<Component>(
  options: UrlOptions & RouterLinkOptions<Component>,
  app: UrlOptions | undefined,
): (target: UntypedTarget) => [type: Component | 'a', props: object] {
  const { component, hrefProp = 'to', toProps } = options
  const pathOf = pathCache({ ...app, ...options })
  const appBase = app && normalizeBase(app.base)
  const chosenBase = options.base === undefined ? undefined : normalizeBase(options.base)
  return ({ href, params, query, hash, external }) => {
    const isPath = typeof href === 'function'
    if (external && !isPath) return ['a', { href }]
    const path = isPath ? href : pathOf(href)
    const built = path(params, { query, hash })
    // A path with a base of its own is another app's, which this app's router cannot open.
    if (isPath && app && path.base !== appBase) return ['a', { href: built }]
    // The home page may be the base alone.
    const route = built.slice(path.base.length).replace(/^\/?/, '/')
    const url = chosenBase === undefined || chosenBase === path.base ? built : chosenBase + route
    if (!component) return ['a', { href: url }]
    if (toProps) {
      const parts = { url, pathname: route.split(/[?#]/)[0]!, pattern: path.pattern, params: params ?? {}, query }
      return [component, toProps({ ...parts, hash: hash?.replace(/^#/, '') || undefined })]
    }
    // A hash router adds the `#` to `to`, and would take one that is there for a fragment.
    const addsBase = hrefProp === 'to' && chosenBase === undefined && path.base.includes('#')
    return [component, { [hrefProp]: addsBase ? route : url }]
  }
}
