import type { Segment } from '../../support/grammar.ts'
import { LIMITS } from '../../support/limits.ts'
import type { OwnPath } from './route-record.ts'

type Path = readonly Segment[]

/** Where in a tree of routes a route stands. */
export interface Position {
  /** What a relative path goes on from; `undefined` where that is not known, or is never matched. */
  parent: Path | undefined
  /** What an absolute path goes on from. */
  mount: Path | undefined
  /** The parent's other paths. */
  aliases: readonly Path[]
  ancestors: readonly OwnPath[]
}

export const ROOT: Position = { parent: [], mount: [], aliases: [], ancestors: [] }
export const UNSERVED: Position = { ...ROOT, parent: undefined, mount: undefined }

/** The position of a route's own path. */
export function below(
  { parent, mount, aliases: parentAliases, ancestors }: Position,
  own: OwnPath,
  aliases: readonly OwnPath[],
  hasAbsoluteChildren: boolean,
): Position {
  const fullPaths = ({ text, segments }: OwnPath): (Path | undefined)[] =>
    (hasAbsoluteChildren && text?.startsWith('/') ? [mount] : [parent, ...parentAliases]).map(
      (start) => start && [...start, ...segments],
    )
  const [first, ...others] = [own, ...aliases.filter(({ isKnown }) => isKnown)].flatMap(fullPaths)
  return {
    parent: first,
    mount,
    aliases: others.filter((each) => each !== undefined).slice(0, LIMITS.options),
    ancestors: [...ancestors, own],
  }
}

/** A last catch-all takes no part in the paths of the routes below it. */
export function withoutSplat(position: Position): Position {
  const { parent } = position
  return parent?.at(-1)?.[0]?.sigil === '*' ? { ...position, parent: parent.slice(0, -1) } : position
}

/** Whether a route lies below itself, and so would go on without end. */
export function isRepeat({ ancestors }: Position): boolean {
  const own = ancestors.at(-1)!
  const isSame = (each: OwnPath): boolean =>
    each !== own && each.value.at.node === own.value.at.node && each.text === own.text
  return ((own.segments.length > 0 || !own.isKnown) && ancestors.some(isSame)) || ancestors.length > LIMITS.folderDepth
}

/** Whether one route's pattern may take a URL of another's. */
export function covers(outer: Path, inner: Path): boolean {
  const isFixed = (segment: Segment): boolean => segment.every(({ sigil, optional }) => !sigil && !optional)
  const open = [outer, inner]
    .flatMap((path) => path.findIndex((each) => each.some(({ sigil, optional }) => sigil === '*' || optional)))
    .filter((index) => index >= 0)
  if (open.length === 0 && outer.length !== inner.length) return false
  return outer
    .slice(0, Math.min(inner.length, ...open))
    .every(
      (segment, index) => !isFixed(segment) || !isFixed(inner[index]!) || segment[0]!.text === inner[index]![0]!.text,
    )
}
