import { h, type AnchorHTMLAttributes, type Component, type FunctionalComponent, type PropType, type VNode } from 'vue'
import { createLinkResolver, type RouterLinkOptions, type UntypedTarget } from './link/resolve.ts'
import type { LinkFunction, PropsWithPath, PropsWithTarget } from './link/target.ts'
import type { UrlOptions } from './path-types.ts'
import type { Rows, TableOf } from './route-types.ts'

export type { LinkParts } from './link/resolve.ts'
export type { LinkHref, LinkTarget, TableTarget } from './link/target.ts'
export type { TableOf }

/** The attributes of `<a>`. */
export type AnchorProps = AnchorHTMLAttributes

/** The props of a `Link` to one of a table's patterns. */
export type TableLinkProps<Table, Patterns extends keyof Table, Pattern, Props = AnchorProps> = PropsWithTarget<
  Table,
  Patterns,
  Pattern,
  Props
>

/** A `Link` that takes a table's patterns, and paths. */
export interface TableLink<Table extends Rows, Patterns extends keyof Table, Props = AnchorProps> extends LinkFunction<
  Table,
  Patterns,
  Props,
  VNode
> {}

/** The props of a component. The constructor of a generic one, such as `NuxtLink`, takes them as an argument. */
export type PropsOf<RouterLink> = RouterLink extends new (...args: any) => { $props: infer Props }
  ? Props
  : RouterLink extends (props: infer Props, ...args: any) => unknown
    ? Props
    : unknown

/** `makeLinkComponent` for a known table, which leaves the props of the router's link to be inferred. */
export type LinkMaker<Table extends Rows, Patterns extends keyof Table> = <
  RouterLink extends Component = FunctionalComponent,
>(
  options?: UrlOptions & RouterLinkOptions<RouterLink>,
) => TableLink<Table, Patterns, AnchorProps & PropsOf<RouterLink>>

/** The props of a `Link` for an object of paths, as a wrapper takes them. */
export type LinkProps<Paths, Pattern = keyof TableOf<Paths>, Props = AnchorProps> = PropsWithPath<Paths, Pattern, Props>

/**
 * Makes a `Link` whose `href` is one of the patterns of `Paths`. To use the props of a router's link, name them as the
 * second type argument.
 *
 * @param app How the app writes its URLs, where `options` does not say. `virtual:paths` passes it.
 * @example
 * const Link = makeLinkComponent<typeof paths>({ component: RouterLink, hrefProp: 'to' })
 * <Link href="/user/:id" :params="{ id: '1' }" />
 */
export function makeLinkComponent<Paths, Props = AnchorProps>(
  options: UrlOptions & RouterLinkOptions<Component> = {},
  app?: UrlOptions,
): TableLink<TableOf<Paths>, keyof TableOf<Paths>, Props> {
  const resolve = createLinkResolver(options, app)
  // With its props declared, Vue hands every other attribute and the template ref to the rendered root.
  const Link: FunctionalComponent<UntypedTarget> = (target, { slots }) => {
    const [type, urlProps] = resolve(target)
    return type === 'a' ? h(type, urlProps, slots.default?.()) : h(type, urlProps, slots)
  }
  Link.props = {
    href: { type: [String, Function] as PropType<UntypedTarget['href']>, required: true },
    params: Object,
    query: Object,
    hash: String,
    external: Boolean,
  }
  return Link as never
}
