import type { AnyPath } from '../path-types.ts'
import { createPath } from '../path.ts'
import type { TextValues } from './types.ts'

interface PageProps {
  readonly params: TextValues | Promise<TextValues>
  readonly searchParams: TextValues | Promise<TextValues>
}

/**
 * The URL of a page that is given only its percent-encoded `params` and its `searchParams`, as in Next's App Router.
 *
 * @example
 * parse(paths.shop, await pageUrl(paths.shop, props))
 *
 * @throws If the props are those of another route, and lack a param.
 */
export async function pageUrl({ pattern, base = '' }: AnyPath, props: PageProps): Promise<string> {
  const params = Object.entries(await props.params).map(([name, value]) => [
    name,
    typeof value === 'string' ? decodeURIComponent(value) : value?.map(decodeURIComponent),
  ])
  return createPath(pattern, base, '')(Object.fromEntries(params), { query: await props.searchParams })
}
