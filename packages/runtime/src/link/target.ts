import { createHref, type UntypedHref } from '../href.ts'
import type { Extras, UrlOptions } from '../path-types.ts'
import type { ArgumentsOfRoute, ParamsOfRoute } from '../route-types.ts'

type ParamsProp<RouteParams> = {} extends RouteParams ? { params?: RouteParams | undefined } : { params: RouteParams }

// Distributes over `Pattern`, so that a union of patterns keeps each one's params.
type RouteTarget<Table, Pattern> = Pattern extends keyof Table
  ? { href: Pattern; external?: false | undefined } & ParamsProp<ParamsOfRoute<Table[Pattern]>> &
      NonNullable<ArgumentsOfRoute<Table[Pattern]>[1]>
  : never

interface ExternalTarget {
  href: string
  /** Takes `href` as it is, unchecked, and renders a plain anchor. */
  external: true
  params?: undefined
  query?: undefined
  hash?: undefined
}

/** Where a link leads: one of a table's patterns with its params, or any URL marked `external`. */
export type LinkTarget<Table, Pattern> = ({ href: Pattern } & RouteTarget<Table, Pattern>) | ExternalTarget

/** A link's target before its routes are known to the type checker. */
export interface UntypedTarget extends Extras {
  href: string
  params?: Readonly<Record<string, unknown>> | undefined
  external?: boolean | undefined
}

/** A router's own link component, and the prop in which it takes the URL. */
export type RouterLinkOptions<Component> =
  { component: Component; hrefProp: 'to' | 'href' } | { component?: undefined; hrefProp?: undefined }

/** The props of a router's link that are left for the caller to set. */
export type OtherProps<Props> = Omit<Props, 'to' | keyof UntypedTarget>

/** Makes the function that picks what a link renders: a component or `a`, and the prop that holds its URL. */
export function createLinkResolver<Component>(
  options: UrlOptions & RouterLinkOptions<Component>,
): (target: UntypedTarget) => [type: Component | 'a', props: Record<string, string>] {
  const build = createHref(options) as never as UntypedHref
  const { component, hrefProp = 'to' } = options
  return ({ href, params, query, hash, external }) => {
    if (external) return ['a', { href }]
    const url = build(href, params, { query, hash })
    return component ? [component, { [hrefProp]: url }] : ['a', { href: url }]
  }
}
