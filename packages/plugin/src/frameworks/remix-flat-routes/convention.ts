import { NameError, type Convention } from '../convention.ts'
import { convention as reactRouter } from '../react-router/convention.ts'
import { RANK, readReactRouterPath } from '../react-router/path.ts'
import { stemOf } from '../segments.ts'

const MODULE_IN_FOLDER = /\+\/[^/:?*]+$|\/(?:index|route|layout|page|_[^/:?*]+|[^/:?*]+\.route)$/
const INDEX = /(?:^|\.|\+\/)_?index(?:\/[^/]+)?$|\/_?index\//
const NAME = /(?:\[[^\]]*\]?|[^./\\])+/gs

function namesOf(stem: string, isIndex: boolean): string[] {
  // A `folder+` is a name like any other, and `_.` after it opts out of its layout.
  const flat = stem.replaceAll('+/_.', '_+/').replaceAll('+/', '.')
  // In a plain folder, the file's own name is no part of the URL.
  const routed = flat.includes('/') && !flat.endsWith('.route') ? flat.slice(0, flat.lastIndexOf('/')) : flat
  const names = [...(routed.match(NAME) ?? [])]
  names.slice(0, -1).forEach(checkName)
  if (names.at(-1) === 'route') names.pop()
  return isIndex ? names.slice(0, -1) : names
}

function checkName(name: string): void {
  if (name.includes('$') && !/^\(?\$/.test(name)) {
    throw new NameError(
      `remix-flat-routes needs the $ of "${name}" at the start of its segment. Give the param a segment of its own.`,
    )
  }
  if (name.includes('(') && !name.startsWith('(') && !name.endsWith(')')) {
    throw new NameError(`remix-flat-routes needs the parentheses of "${name}" around the whole segment, as in (en).`)
  }
}

function toPathSegment(name: string): string {
  let text = name.replace(/_$/, '')
  if (text.includes(']')) text = text.replace(/\[([^\]]*)\]?/g, '$1')
  if (text === '$') return '*'
  return (text.startsWith('(') ? `${text.slice(1, -1)}?` : text).replace(/^\$/, ':')
}

/** The hybrid folders of the `remix-flat-routes` package. */
export const convention: Convention = {
  name: 'remix-flat-routes',
  extensions: reactRouter.extensions,
  read(file, extensions) {
    const stem = stemOf(file, extensions)
    if (!stem || (stem.includes('/') && (!MODULE_IN_FOLDER.test(stem) || stem.endsWith('.server')))) return undefined
    const isIndex = INDEX.test(stem)
    const names = namesOf(stem, isIndex)
    const path = names.filter((name) => !name.startsWith('_')).map(toPathSegment)
    if (path.length === 0 && !isIndex) return undefined
    const rank = isIndex ? RANK.index : names.at(-1)!.startsWith('_') ? RANK.pathless : RANK.route
    return { segments: readReactRouterPath(path.join('/')), rank }
  },
}
