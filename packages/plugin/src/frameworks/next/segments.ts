import type { Segment } from '../../support/grammar.ts'
import { NameError, type RouteFile } from '../convention.ts'
import { catchAll, decoded, describeRepeatedParam, endsInExtension, literal, param, unwrap } from '../segments.ts'

function readName(name: string, isLast: boolean): Segment {
  if (!name.startsWith('[') || !name.endsWith(']')) return [literal(decoded(name))]
  const { name: paramName, isDouble, isRest } = unwrap(name)
  if (/^[[.…]|\]$/.test(paramName) || (isDouble && !name.endsWith(']]'))) {
    throw new NameError(`"${name}" is no valid param. Write [name], [...name] or [[...name]].`)
  }
  if (isDouble && !isRest)
    throw new NameError(`Next has no optional params. Write [${paramName}] or [[...${paramName}]].`)
  if (isRest && !isLast)
    throw new NameError(`In Next, "${name}" must be the last part of the URL. Move what is below it.`)
  return [isRest ? catchAll(paramName, isDouble) : param(paramName)]
}

/** Reads the names of a URL as both of Next's routers do: a param is always a whole segment. */
export function readNextNames(names: readonly string[]): Segment[] {
  const segments = names.map((name, index) => readName(name, index === names.length - 1))
  const repeated = describeRepeatedParam(segments.flat())
  if (repeated) throw new NameError(repeated)
  return segments
}

/** Next never ends a file's URL with a slash, whatever its `trailingSlash` says. */
export const routeAt = (segments: Segment[]): RouteFile =>
  endsInExtension(segments) ? { segments, trailingSlash: false } : { segments }
