import path from 'node:path'
import { Evaluator, get, itemsOf, stringOf, valueFrom, type Module, type Value } from '../../source/evaluate/index.ts'
import { findCalls } from '../../source/find-calls.ts'
import { SourceFile } from '../../source/source-file.ts'
import { SourceFiles } from '../../source/source-files.ts'

/** What a page says of its own route. */
export interface PageOptions {
  path?: string | undefined
  name?: string | false | undefined
  aliases: string[]
  /** The keys that are set, but not to a literal. */
  unread: string[]
}

const BLOCK = /^<route(\s[^>]*)?>([^]*?)<\/route>/m

/** The top-level keys of some YAML that hold text or a list of it. */
function readYaml(text: string): Record<string, unknown> {
  const scalar = (each: string): string =>
    each
      .replace(/\s+#.*/, '')
      .trim()
      .replace(/^(['"])(.*)\1$/, '$2')
  const indent = /^[ \t]*(?=\w)/m.exec(text)?.[0] ?? ''
  const keys = text.matchAll(new RegExp(`^${indent}(path|name|alias):(.*)((?:\\r?\\n[ \\t]*- .*)*)`, 'gm'))
  return Object.fromEntries(
    [...keys].map(([, key = '', inline = '', below = '']) => {
      const items = below ? below.split(/\n\s*- /).slice(1) : /^\s*\[(.*)\]\s*$/.exec(inline)?.[1]?.split(',')
      return [key, items?.map(scalar) ?? scalar(inline)]
    }),
  )
}

function readBlock(page: Module): Value | undefined {
  const [, attributes = '', content] = BLOCK.exec(page.source.text) ?? []
  if (!content?.trim()) return undefined
  const isYaml = /\bya?ml\b/.test(attributes) || !/^\s*(?:\{|\/[/*])/.test(content)
  // JSON5 is JavaScript.
  const source = new SourceFile(`${page.file}.js`, `export default ${isYaml ? '{}' : content}`)
  const evaluator = new Evaluator(new SourceFiles(path.dirname(page.file)))
  const value = evaluator.moduleFrom(source.path, source).exportOf('default')
  return isYaml ? valueFrom(readYaml(content), value.at) : value
}

/**
 * Reads a page's `definePage()` and its `<route>` block. A page that has neither is not parsed.
 * @param macro The call that a framework has in place of both.
 */
export function readPageOptions(page: Module, macro?: string): PageOptions {
  const { text } = page.source
  const called = macro ?? 'definePage'
  const isParsed = text.includes(called) && /\b(?:path|name|alias)\b/.test(text)
  const [defined] = isParsed ? findCalls(page, ({ name }) => name === called) : []
  const given = [defined?.args[0]?.value, macro ? undefined : readBlock(page)].filter((each) => each !== undefined)
  const valueOf = (key: string): Value | undefined =>
    given.map((each) => get(each, key)).find((value) => value.kind !== 'primitive' || value.value !== undefined)
  const [own, name, alias] = ['path', 'name', 'alias'].map(valueOf)
  const aliases = !alias
    ? []
    : alias.kind === 'list'
      ? itemsOf(alias).items.map(({ value }) => stringOf(value))
      : [stringOf(alias)]
  return {
    path: own && stringOf(own),
    name: name?.kind === 'primitive' ? false : name && stringOf(name),
    aliases: aliases.filter((each) => each !== undefined),
    unread: [own && stringOf(own) === undefined ? 'path' : [], aliases.includes(undefined) ? 'alias' : []].flat(),
  }
}
