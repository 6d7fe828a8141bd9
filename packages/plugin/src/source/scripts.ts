import { languageOf, type ScriptLanguage } from './parse-script.ts'

/** A script inside a file. */
export interface ScriptBlock {
  start: number
  code: string
  language: ScriptLanguage
  /** What stands in its opening tag. */
  attributes: string
}

const COMMENT_OR_SCRIPT = /<!--.*?-->|(<script\b((?:"[^"]*"|'[^']*'|[^>"'])*)>)(.*?)<\/script\s*>/gs
const FRONTMATTER = /^(\s*---)(.*?)^\s*---/ms

/** The files whose code is a script, or has scripts in it. */
export const CODE_FILE: RegExp = /\.(?:[cm]?[jt]s|[jt]sx|vue|svelte|astro)$/

export const extensionOf = (file: string): string => file.slice(file.lastIndexOf('.') + 1)

/** Whether a file is markup with scripts in it, and is itself its default export. */
export const isComponentFile = (file: string): boolean => /\.(?:vue|svelte|astro)$/.test(file)

/** The scripts that make up a file's module. Finding them takes no framework's compiler. */
export function scriptsOf(file: string, text: string): ScriptBlock[] {
  if (!isComponentFile(file)) {
    const language = /\.d\.[cm]?ts$/.test(file) ? 'dts' : languageOf(extensionOf(file))
    return [{ start: 0, code: text, language, attributes: '' }]
  }
  if (file.endsWith('.astro')) {
    const found = FRONTMATTER.exec(text)
    return found?.index === 0 ? [{ start: found[1]!.length, code: found[2]!, language: 'ts', attributes: '' }] : []
  }
  return [...text.matchAll(COMMENT_OR_SCRIPT)].flatMap(({ 1: tag, 2: attributes = '', 3: code = '', index }) => {
    const isData = /\btype=["']?(?!module|[\w/]*(?:java|type)script)\w/.test(attributes)
    const language = languageOf(/\blang=["']?(\w+)/.exec(attributes)?.[1] ?? 'ts')
    return tag === undefined || isData ? [] : { start: index + tag.length, code, language, attributes }
  })
}

/** All the scripts of a file as one, with blanks for the markup, so that offsets are those of the file. */
export function joinScripts(blocks: readonly ScriptBlock[]): Pick<ScriptBlock, 'code' | 'language'> {
  let joined = ''
  for (const { start, code } of blocks) joined = (joined && `${joined}\n;`).padEnd(start) + code
  return { code: joined, language: blocks.find(({ language }) => language !== 'ts')?.language ?? 'ts' }
}
