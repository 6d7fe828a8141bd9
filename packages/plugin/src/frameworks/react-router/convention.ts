import { NameError, type Convention } from '../convention.ts'
import { SCRIPT_EXTENSIONS, stemOf } from '../segments.ts'
import { RANK, readReactRouterPath } from './path.ts'

const EXTENSIONS = [...SCRIPT_EXTENSIONS, '.md', '.mdx']

// A dot divides names, except inside [an escape] or (an optional segment).
const NAME = /(?:\[[^\]]*\]?|\((?:\[[^\]]*\]?|[^)])*\)?|[^.\\])+/gs
const ESCAPE = /\[([^\]]*)\]?/gs
const ESCAPE_OR_OPTIONAL = /\[([^\]]*)\]?|\(((?:\[[^\]]*\]?|[^)])*)(\))?/gs

function routeIdOf(file: string, extensions: readonly string[]): string | undefined {
  const [first = '', module, ...deeper] = file.split('/')
  if (first.startsWith('.') || deeper.length > 0) return undefined
  if (module !== undefined) return ['route', 'index'].includes(stemOf(module, extensions) ?? '') ? first : undefined
  // React Router takes every top-level file, so only the `extensions` option filters them.
  return extensions === EXTENSIONS ? /^(.+)\.[^.]*$/s.exec(first)?.[1] : stemOf(first, extensions)
}

function toPathSegment(name: string, endsId: boolean): string {
  const forbidden = /[*:]/.exec(name)
  if (forbidden)
    throw new NameError(
      `React Router does not allow "${forbidden[0]}" in a name. Write a param as $name, and a splat as $.`,
    )
  const text = name
    .replace(/^(\(?)\$/, endsId && name === '$' ? '*' : '$1:')
    .replace(
      ESCAPE_OR_OPTIONAL,
      (_, escaped?: string, optional?: string, closed?: string) =>
        escaped ?? optional!.replace(ESCAPE, '$1') + (closed ? '?' : ''),
    )
  return name.endsWith('_') ? text.slice(0, -1) : text
}

/** The flat routes of Remix v2 and of `@react-router/fs-routes`. */
export const convention: Convention = {
  name: 'react-router',
  extensions: EXTENSIONS,
  read(file, extensions) {
    const id = routeIdOf(file, extensions)
    if (id === undefined) return undefined
    const names = id.match(NAME) ?? []
    const last = names.at(-1) ?? ''
    const path = names
      .map((name, index) => toPathSegment(name, index === names.length - 1 && id.endsWith(name)))
      .filter((_, index) => !names[index]!.startsWith('_'))
    if (path.length === 0 && last !== '_index') return undefined
    const rank = last === '_index' ? RANK.index : last.startsWith('_') ? RANK.pathless : RANK.route
    // In a folder, `route.tsx` wins over `index.tsx`.
    return { segments: readReactRouterPath(path.join('/')), rank: rank + (file.includes('/index.') ? 0.5 : 0) }
  },
}
