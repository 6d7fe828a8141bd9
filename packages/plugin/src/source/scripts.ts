import { languageOf, type ScriptLanguage } from './parse-script.ts'
import type { Span } from './syntax.ts'

/** A script inside a file. */
export interface ScriptBlock {
  start: number
  code: string
  language: ScriptLanguage
  /** What stands in its opening tag. */
  attributes: string
}

/** What stands in a `<script>` or a `<style>`. */
export interface RawText extends Span {
  name: string
  /** What stands in its opening tag. */
  attributes: string
}

// What is left open runs to the end of the text. If it failed to match, the search would start over at each next `<`.
const COMMENT_OR_RAW_TEXT =
  /<!--.*?(?:-->|$)|(<(script|style)(?=[\s>])((?:"[^"]*"?|'[^']*'?|[^>"']+)*)>?)(?:(?<=\/>)|(.*?)(?:(<\/\2\s*>)|$))/gs
const FRONTMATTER = /(\s*---)(.*?)^[ \t]*---/msy

/** The files whose code is a script, or has scripts in it. */
export const CODE_FILE: RegExp = /\.(?:[cm]?[jt]s|[jt]sx|vue|svelte|astro)$/

export const extensionOf = (file: string): string => file.slice(file.lastIndexOf('.') + 1)

/** Whether a file is markup with scripts in it, and is itself its default export. */
export const isComponentFile = (file: string): boolean => /\.(?:vue|svelte|astro)$/.test(file)

/** The scripts and styles of some markup, outside its comments. */
export function rawTextsOf(text: string): RawText[] {
  return [...text.matchAll(COMMENT_OR_RAW_TEXT)].flatMap(
    ({ 1: tag, 2: name, 3: attributes, 4: code, 5: endTag, index }) => {
      if (endTag === undefined) return []
      const start = index + tag!.length
      return { name: name!, attributes: attributes!, start, end: start + code!.length }
    },
  )
}

/** What stands between two lines of `---` at the top of a file. `end` is past the second line's dashes. */
export function frontmatterOf(text: string): (Span & { code: string }) | undefined {
  FRONTMATTER.lastIndex = 0
  const found = FRONTMATTER.exec(text)
  return found ? { start: found[1]!.length, end: found[0].length, code: found[2]! } : undefined
}

/** The scripts that make up a file's module. Finding them takes no framework's compiler. */
export function scriptsOf(file: string, text: string): ScriptBlock[] {
  if (!isComponentFile(file)) {
    const language = /\.d\.[cm]?ts$/.test(file) ? 'dts' : languageOf(extensionOf(file))
    return [{ start: 0, code: text, language, attributes: '' }]
  }
  if (file.endsWith('.astro')) {
    const found = frontmatterOf(text)
    return found ? [{ start: found.start, code: found.code, language: 'ts', attributes: '' }] : []
  }
  return rawTextsOf(text).flatMap(({ name, attributes, start, end }) => {
    const isData = /\btype=["']?(?!module|[\w/]*(?:java|type)script)\w/.test(attributes)
    const language = languageOf(/\blang=["']?(\w+)/.exec(attributes)?.[1] ?? 'ts')
    return name !== 'script' || isData ? [] : { start, code: text.slice(start, end), language, attributes }
  })
}

/** All the scripts of a file as one, with blanks for the markup, so that offsets are those of the file. */
export function joinScripts(blocks: readonly ScriptBlock[]): Pick<ScriptBlock, 'code' | 'language'> {
  let joined = ''
  for (const { start, code } of blocks) joined = (joined && `${joined}\n;`).padEnd(start) + code
  return { code: joined, language: blocks.find(({ language }) => language !== 'ts')?.language ?? 'ts' }
}
