import { languageOf } from '../../source/parse-script.ts'
import type { ParsedFile, Script } from '../link.ts'
import { readAstro } from './astro.ts'
import { Collector } from './collector.ts'
import { readHtml } from './html.ts'
import { withoutIgnored } from './ignore-comments.ts'
import type { Rules } from './rules.ts'
import { readScript } from './script.ts'
import { readSvelte } from './svelte.ts'
import { readVue } from './vue.ts'

/** The files that can hold links. */
export const SOURCE_FILE: RegExp = /(?<!\.d|\.min)\.(?:[cm]?[jt]s|[jt]sx|vue|svelte|astro|html)$/

const MARKUP_READERS: Partial<Record<string, (collector: Collector, root: string) => Promise<Script[]>>> = {
  vue: readVue,
  svelte: readSvelte,
  astro: readAstro,
  html: readHtml,
}

export const extensionOf = (file: string): string => file.slice(file.lastIndexOf('.') + 1)

/**
 * Finds a file's links, in the order in which they stand.
 * @throws A `SyntaxFault` if it does not parse, or a `UserError` if its parser is not installed.
 */
export async function parseFile(root: string, file: string, text: string, rules: Rules): Promise<ParsedFile> {
  const collector = new Collector(text, rules)
  const extension = extensionOf(file)
  const readMarkup = MARKUP_READERS[extension]
  const scripts = readMarkup
    ? await readMarkup(collector, root)
    : [readScript(collector, { start: 0, end: text.length }, languageOf(extension))]
  return { links: withoutIgnored(collector.links, text).sort((a, b) => a.start - b.start), scripts }
}
