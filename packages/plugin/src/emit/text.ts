import { MARKER } from '../support/marker.ts'

/**
 * ESLint warns of a directive that disables nothing, so the header turns on one rule that every such file breaks. Biome
 * takes each of its tools by name, and version 2.4 its import sorter too.
 */
export const HEADER: string = `${MARKER} from the route files. Edits are lost on the next change.
/* eslint-disable */ /* eslint max-lines: ["warn", 2] */
// biome-ignore-all format: generated
// biome-ignore-all lint: generated
// biome-ignore-all assist: generated
// biome-ignore-all assist/source/organizeImports: generated
`

/** Goes before each top-level statement. Prettier has no such comment for a whole file. */
export const UNFORMATTED = '// prettier-ignore\n'

/** Where generated code finds the runtime: inside the plugin, so that an app needs to install nothing else. */
export const BUNDLED_RUNTIME = 'vite-plugin-typed-paths/runtime'

// oxlint-disable-next-line no-control-regex
const CONTROL = /[\0-\x1f\x7f\u0085\u2028\u2029]/g
const escapeControl = (text: string): string =>
  text.replace(CONTROL, (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`)

/** Text that is safe anywhere, as nearly all is. */
const PLAIN = /^[\w/:.[\]-]*$/

/** Any text as a string literal. */
export function quote(text: string, mark = "'"): string {
  if (PLAIN.test(text)) return mark + text + mark
  return mark + escapeControl(text.replaceAll('\\', '\\\\').replaceAll(mark, `\\${mark}`)) + mark
}

/** Any text as it stands between the holes of a template. */
export const templateText = (text: string): string => quote(text, '`').slice(1, -1).replaceAll('${', '\\${')

/** Any text as the key of a property. */
export function propertyKey(name: string, mark = "'"): string {
  return /^[a-z_$][\w$]*$/i.test(name) ? name : quote(name, mark)
}

/** Any text as code inside a JSDoc comment, where it can end neither the comment nor its line, nor start a tag. */
export function docText(text: string): string {
  if (PLAIN.test(text)) return `\`${text}\``
  const safe = escapeControl(text).replaceAll('*/', '*\\/')
  return safe.includes('`') ? safe.replace(/[`@{]/g, '\\$&') : `\`${safe}\``
}
