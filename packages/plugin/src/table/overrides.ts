import type { Entry } from './types.ts'

/** Routers differ in whether a catch-all may be empty. */
export const looseShapeOf = ({ shape }: Entry): string => shape.replaceAll('*?', '*')

/** Drops each entry that gives way to an earlier one. That one takes over the names that its router has for it. */
export function withoutOverridden(entries: readonly Entry[]): readonly Entry[] {
  if (entries.every((entry) => !entry.yields || entry.source === entries[0]!.source)) return entries
  const kept: Entry[] = []
  const placeByShape = new Map<string, number>()
  for (const entry of entries) {
    const place = placeByShape.get(looseShapeOf(entry))
    const first = kept[place ?? -1]
    if (!first) placeByShape.set(looseShapeOf(entry), kept.length)
    if (!first || !entry.yields || first.source === entry.source) kept.push(entry)
    else if (entry.line !== undefined && (entry.routerName ?? entry.aliases))
      kept[place!] = {
        ...first,
        routerName: first.routerName ?? entry.routerName,
        aliases: first.aliases ?? entry.aliases,
      }
  }
  return kept
}
