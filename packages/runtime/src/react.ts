import { createElement, forwardRef, type ComponentProps, type ComponentType, type ReactElement } from 'react'
import { createLinkResolver, type RouterLinkOptions, type UntypedTarget } from './link/resolve.ts'
import type { LinkFunction, PropsWithPath, PropsWithTarget } from './link/target.ts'
import type { UrlOptions } from './path-types.ts'
import type { Rows, TableOf } from './route-types.ts'

export type { LinkParts } from './link/resolve.ts'
export type { LinkHref, LinkTarget, TableTarget } from './link/target.ts'
export type { TableOf }

/** The props of `<a>`, with its ref. */
export type AnchorProps = ComponentProps<'a'>

/** The props of a component. */
export type PropsOf<Component> = Component extends ComponentType<infer Props> ? Props : never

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
  ReactElement
> {}

/** `makeLinkComponent` for a known table, which leaves the props of the router's link to be inferred. */
export type LinkMaker<Table extends Rows, Patterns extends keyof Table> = <Props = AnchorProps>(
  options?: UrlOptions & RouterLinkOptions<ComponentType<Props>>,
) => TableLink<Table, Patterns, Props>

/** The props of a `Link` for an object of paths, as a wrapper takes them. */
export type LinkProps<Paths, Pattern = keyof TableOf<Paths>, Props = AnchorProps> = PropsWithPath<Paths, Pattern, Props>

/**
 * Makes a `Link` whose `href` is one of the patterns of `Paths`. To use the props of a router's link, name them as the
 * second type argument.
 *
 * @param app How the app writes its URLs, where `options` does not say. `virtual:paths` passes it.
 * @example
 * const Link = makeLinkComponent<typeof paths>({ component: RouterLink, hrefProp: 'to' })
 * <Link href="/user/:id" params={{ id: '1' }} />
 */
export function makeLinkComponent<Paths, Props = AnchorProps>(
  options: UrlOptions & RouterLinkOptions<ComponentType<any>> = {},
  app?: UrlOptions,
): TableLink<TableOf<Paths>, keyof TableOf<Paths>, Props> {
  const resolve = createLinkResolver(options, app)
  return forwardRef(function Link({ href, params, query, hash, external, ...rest }: UntypedTarget, ref) {
    const [type, urlProps] = resolve({ href, params, query, hash, external })
    return createElement(type, { ...rest, ...urlProps, ref })
  }) as never
}
