import type { AnyPath } from '../path-types.ts'
import { builderOf } from '../path.ts'
import { decode } from './decode.ts'
import type { TextValues } from './types.ts'

/** The props of a page in Next's App Router. */
export interface PageProps {
  params: Promise<TextValues>
  searchParams: Promise<TextValues>
}

/** A page's params are percent-encoded, and those of `generateMetadata` are not. */
function decoded(text: string): string {
  const plain = decode(text)
  return plain !== undefined && encodeURIComponent(plain) === text ? plain : text
}

/**
 * The URL of a page that is given only its `params` and its `searchParams`, as in Next's App Router.
 *
 * @example
 * parse(paths.shop, await pageUrl(paths.shop, props))
 *
 * @throws If the props are those of another route, and lack a param.
 */
export async function pageUrl(
  { pattern, base = '' }: AnyPath,
  props: { [Key in keyof PageProps]: PageProps[Key] | TextValues },
): Promise<string> {
  const params = Object.entries(await props.params).map(([name, value]) => [
    name,
    typeof value === 'string' ? decoded(value) : value?.map(decoded),
  ])
  return base + builderOf(pattern)(Object.fromEntries(params), { query: await props.searchParams })
}
