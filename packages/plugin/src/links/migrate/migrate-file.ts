import type { MagicString } from 'magic-string'
import { extensionOf, isComponentFile } from '../../source/scripts.ts'
import { HOLE, pathOf } from '../link-path.ts'
import type { Interpolation } from '../spelling.ts'
import type { Literal, ParsedFile } from './literal.ts'
import { importInto, quoteMarkOf, scriptBlock } from './add-import.ts'
import type { MigrationContext } from './context.ts'
import { chooseNamespace } from './imports.ts'
import { planCalls, type LeftLink } from './plan-calls.ts'
import { writeCall, type Style } from './write-call.ts'

export interface FileMigration {
  text: string
  rewritten: number
  left: LeftLink[]
}

/** Escapes the characters that would end the markup around a generated string: `<` becomes `\x3c`. */
function escaperFor({ site }: Literal, isComponent: boolean): (code: string) => string {
  if (!isComponent) return (code) => code
  const unsafe = new RegExp(site.outerQuote ? `[<&${site.outerQuote}]` : '<|}(?=})', 'g')
  return (code) => code.replace(unsafe, (character) => `\\x${character.charCodeAt(0).toString(16)}`)
}

/** Svelte writes nothing for a missing value in an attribute, so `String(…)` must not make "undefined" of it. */
function holesOf(link: Literal): Interpolation[] {
  const inPath = pathOf(link).split(HOLE).length - 1
  const mayBeMissing = ({ code, isEncoded }: Interpolation, index: number): boolean =>
    link.form === 'braced-attribute' && index >= inPath && !isEncoded && /^[\w$]+(?:\??\.[\w$]+)*$/.test(code)
  return link.holes.map((hole, index) => (mayBeMissing(hole, index) ? { ...hole, code: `${hole.code} ?? ''` } : hole))
}

function replaceLink(edits: MagicString, { start, end, form, site }: Literal, code: string): void {
  if (form === 'vue-attribute') edits.appendLeft(site.nameStart!, ':')
  edits.update(
    start,
    end,
    form === 'expression'
      ? code
      : form === 'braced-attribute'
        ? `{${code}}`
        : site.outerQuote + code + site.outerQuote!,
  )
}

/** Rewrites the links of one file. All else in it stays as it is, character for character. */
export async function migrateFile(
  file: string,
  text: string,
  parsed: ParsedFile,
  context: MigrationContext,
): Promise<FileMigration> {
  const { calls, left } = planCalls(file, text, parsed, context)
  if (calls.size === 0) return { text, rewritten: 0, left }
  const { scripts } = parsed
  const extension = extensionOf(file)
  const specifier = context.specifierFor(file).from!
  const home = scripts[0]
  const namespace = chooseNamespace(text, scripts, specifier, home)
  const isTyped = home ? scripts.some((script) => script.isTyped) : context.usesTypeScript
  const firstString = [...calls.keys()].find(
    ({ form, start, site }) => form === 'expression' && !site.outerQuote && text[start] !== '`',
  )
  const quoteMark = quoteMarkOf(text, scripts, firstString ? text[firstString.start]! : "'")
  // Svelte, too, writes nothing for `null`.
  const isInSvelteText = (hole: Interpolation): boolean =>
    parsed.links.some(({ form, holes }) => form === 'braced-attribute' && holes.includes(hole))
  const fits = (hole: Interpolation, place: string): boolean => {
    // Untyped code needs no help to compile, but a query would drop `null` and spread an array.
    if (!isTyped) return place !== 'query' || hole.isEncoded || isInSvelteText(hole)
    const type = /^(?:String\([^()]*\)|'[^']*'|"[^"]*")$/.test(hole.code) ? 'string' : context.typeOf(file, hole)
    if (type === 'number') return place === 'query' || (place === 'param' && context.takesNumbers)
    return type === 'string' || (type === 'primitive' && place === 'query')
  }
  const edits = new (await import('magic-string')).MagicString(text)
  for (const [link, call] of calls) {
    const { outerQuote } = link.site
    const style: Style = {
      namespace: namespace.name,
      quoteMark: outerQuote ? (outerQuote === "'" ? '"' : "'") : quoteMark,
      escape: escaperFor(link, isComponentFile(file)),
      holes: isTyped && extension === 'svelte' ? holesOf(link) : link.holes,
      fits,
    }
    replaceLink(edits, link, writeCall(call, style))
  }
  if (!namespace.isImported) {
    const insertion = home
      ? importInto(text, home, namespace.name, specifier, quoteMark)
      : scriptBlock(text, extension, isTyped, namespace.name, specifier)
    edits.appendLeft(insertion.at, insertion.text)
  }
  return { text: edits.toString(), rewritten: calls.size, left }
}
