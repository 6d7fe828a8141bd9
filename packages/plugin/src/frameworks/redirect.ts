import { encodeText, type Segment, type Token } from '../support/grammar.ts'

/** A redirect from a page's old URLs to its new ones. */
export interface Redirect {
  from: readonly Segment[]
  /** With the names that `from` gives its params. */
  to: readonly Segment[]
  /** The same, with the names that its route gives them. */
  successor: readonly Segment[]
  /** The base, and the new URL's last slash if it has one. Most routers add both themselves. */
  base: string
  end: '' | '/'
  /** The file that the page had, relative to the root. A route in code has none. */
  oldFile: string | undefined
}

/** Code to paste. */
export interface Snippet {
  /** Follows "add this". */
  place: string
  code: string
}

/** A pattern in some router's syntax. Its fixed text is encoded, so that it is safe in any string. */
export function writePath(segments: readonly Segment[], writeParam: (token: Token) => string): string {
  const write = (token: Token): string =>
    token.sigil
      ? writeParam(token)
      : encodeText(token.text).replace(/['$()*:+]/g, (each) => `%${each.charCodeAt(0).toString(16).toUpperCase()}`)
  return `/${segments.map((tokens) => tokens.map(write).join('')).join('/')}`
}

/** `:id`, `:id?`, `:rest+` and `:rest*`, as path-to-regexp and Vue Router write them. */
export const withColons = (segments: readonly Segment[]): string =>
  writePath(
    segments,
    ({ sigil, text, optional }) => `:${text}${sigil === '*' ? (optional ? '*' : '+') : optional ? '?' : ''}`,
  )

/**
 * An expression for a URL.
 * @param params The code of the object that has the values.
 * @param rest The key of a catch-all's value, if that is not its name.
 */
export function writeUrl(segments: readonly Segment[], params: string, rest?: string): string {
  const valueOf = ({ sigil, text, optional }: Token): string => {
    const key = sigil === '*' ? (rest ?? text) : text
    const value = `${params}${/^[a-z_]\w*$/i.test(key) ? `.${key}` : `[${JSON.stringify(key)}]`}`
    return sigil === '*'
      ? `\${[${value} ?? []].flat().join('/')}`
      : `\${encodeURIComponent(${value}${optional ? " ?? ''" : ''})}`
  }
  const path = writePath(segments, valueOf)
  if (!path.includes('${')) return `'${path}'`
  // A param that is left out leaves two slashes.
  return `\`${path}\`${
    segments
      .slice(0, -1)
      .flat()
      .some(({ optional }) => optional)
      ? ".replaceAll('//', '/')"
      : ''
  }`
}

/** For an app whose router has no redirects, in the form that Netlify and Cloudflare read. */
export function hostRedirect({ from, to }: Redirect): Snippet {
  const [source, target] = [from, to].map((segments, index) =>
    writePath(segments, ({ sigil, text }) => (sigil === '*' ? ['*', ':splat'][index]! : `:${text}`)),
  )
  return { place: 'to public/_redirects, or the like for your host', code: `${source} ${target} 301` }
}
