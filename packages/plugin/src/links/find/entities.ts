const ENTITIES: Readonly<Record<string, string>> = { amp: '&', quot: '"', apos: "'", lt: '<', gt: '>' }

/** Resolves the entities of a JSX attribute; `undefined` if it has one that is not known here. */
export function decodeEntities(raw: string): string | undefined {
  if (/&(?!(?:amp|quot|apos|lt|gt);)[a-z]\w*;|&#\w{6,};/i.test(raw)) return undefined
  return raw.replace(/&(?:#(\d+|x[\da-f]+)|(\w+));/gi, (entity, code?: string, name?: string) =>
    code ? String.fromCodePoint(Number(`0${code}`)) : (ENTITIES[name!] ?? entity),
  )
}
