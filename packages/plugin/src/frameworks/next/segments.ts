import type { Segment } from '../../support/grammar.ts'
import { NameError } from '../convention.ts'
import { catchAll, describeRepeatedParam, literal, param, unwrap } from '../segments.ts'

function readName(name: string, isLast: boolean): Segment {
  if (!name.startsWith('[') || !name.endsWith(']')) return [literal(name)]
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
