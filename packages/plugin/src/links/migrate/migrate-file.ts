import { MagicString } from 'magic-string'
import { extensionOf } from '../find/parse-file.ts'
import { HOLE, pathOf } from '../link-path.ts'
import type { Hole, Link, ParsedFile, Script } from '../link.ts'
import { importInto, quoteMarkOf, scriptBlock } from './add-import.ts'
import type { TypeOfHole } from './hole-types.ts'
import { chooseNamespace, importsOf } from './imports.ts'
import { callObstacle, factsOf, fileObstacle, linkObstacle } from './obstacles.ts'
import { Left, type Call, type LinkResolver } from './resolve-link.ts'
import { isForTypedLink, typedLinkExports } from './typed-links.ts'
import { writeCall, type Style } from './write-call.ts'

/** What all files of one migration share. */
export interface MigrationContext {
  resolver: LinkResolver
  /** Whether a link is for something other than a route, and so none of `migrate`'s business. */
  isElsewhere: (link: Link) => boolean
  typeOf: TypeOfHole
  /** The app's own components that take patterns. */
  typedLinks: ReadonlySet<string>
  /** What a file imports the paths from. */
  specifierFor: (file: string) => string
  usesTypeScript: boolean
}

export interface FileMigration {
  text: string
  rewritten: number
  left: { link: Link; reason: string }[]
}

const isIn = ({ start, end }: Script, link: Link): boolean => link.start >= start && link.end <= end

/** Writes what would end the markup around generated code as an escape, which means the same inside a string. */
function escaperFor({ site }: Link, isComponent: boolean): (code: string) => string {
  if (!isComponent) return (code) => code
  const unsafe = new RegExp(site.outerQuote ? `[<&${site.outerQuote}]` : '<|}(?=})', 'g')
  return (code) => code.replace(unsafe, (character) => `\\x${character.charCodeAt(0).toString(16)}`)
}

/** Svelte writes nothing for a missing value in an attribute, and a query must go on doing so. */
function holesOf(link: Link): Hole[] {
  const inPath = pathOf(link).split(HOLE).length - 1
  const mayBeMissing = ({ code, isEncoded }: Hole, index: number): boolean =>
    link.form === 'braced-attribute' && index >= inPath && !isEncoded && /^[\w$]+(?:\??\.[\w$]+)*$/.test(code)
  return link.holes.map((hole, index) => (mayBeMissing(hole, index) ? { ...hole, code: `${hole.code} ?? ''` } : hole))
}

function replaceLink(edits: MagicString, { start, end, form, site }: Link, code: string): void {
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

function planCalls(
  file: string,
  text: string,
  { links, scripts }: ParsedFile,
  context: MigrationContext,
): [Map<Link, Call>, FileMigration['left']] {
  const calls = new Map<Link, Call>()
  const left: FileMigration['left'] = []
  const imports = importsOf(scripts)
  const facts = factsOf(text, scripts)
  const ownsTypedLink = typedLinkExports(file, text).length > 0
  const inFile = fileObstacle(file, text, scripts, context.specifierFor(file) === 'virtual:paths')
  const isOutOfReach = (link: Link): boolean =>
    scripts.length > 0 && !scripts.some((script) => script.reachesMarkup || isIn(script, link))
  const isNested = (link: Link): boolean =>
    links.some((other) => other !== link && other.start < link.end && link.start < other.end)
  for (const link of links) {
    if (context.isElsewhere(link)) continue
    try {
      const obstacle =
        inFile ??
        (isForTypedLink(link, imports, context.typedLinks, ownsTypedLink)
          ? 'it is a pattern for a typed Link, and is checked as it is'
          : undefined) ??
        (isOutOfReach(link)
          ? 'the component has no <script setup>, so its template cannot see an import'
          : undefined) ??
        (isNested(link) ? 'it holds another link, or stands inside one' : undefined) ??
        linkObstacle(link, facts)
      if (obstacle) throw new Left(obstacle)
      const call = context.resolver.resolve(link)
      const mismatch = callObstacle(call)
      if (mismatch) throw new Left(mismatch)
      calls.set(link, call)
    } catch (error) {
      if (!(error instanceof Left)) throw error
      left.push({ link, reason: error.message })
    }
  }
  return [calls, left]
}

/** Rewrites the links of one file. All else in it stays as it is, character for character. */
export function migrateFile(file: string, text: string, parsed: ParsedFile, context: MigrationContext): FileMigration {
  const [calls, left] = planCalls(file, text, parsed, context)
  if (calls.size === 0) return { text, rewritten: 0, left }
  const { scripts } = parsed
  const extension = extensionOf(file)
  const specifier = context.specifierFor(file)
  const home = scripts[0]
  const namespace = chooseNamespace(text, scripts, specifier, home)
  const isTyped = home ? scripts.some((script) => script.isTyped) : context.usesTypeScript
  const firstString = [...calls.keys()].find(
    ({ form, start, site }) => form === 'expression' && !site.outerQuote && text[start] !== '`',
  )
  const quoteMark = quoteMarkOf(text, scripts, firstString ? text[firstString.start]! : "'")
  const fits = (hole: Hole, place: string): boolean => {
    // Untyped code needs no help to compile, but a query would drop `null` and spread an array.
    if (!isTyped) return place !== 'query' || hole.isEncoded
    const type = /^(?:String\([^()]*\)|'[^']*'|"[^"]*")$/.test(hole.code) ? 'string' : context.typeOf(file, hole)
    return type === 'string' || (type === 'primitive' && place === 'query')
  }
  const edits = new MagicString(text)
  for (const [link, call] of calls) {
    const { outerQuote } = link.site
    const style: Style = {
      namespace: namespace.name,
      quoteMark: outerQuote ? (outerQuote === "'" ? '"' : "'") : quoteMark,
      escape: escaperFor(link, extension === 'vue' || extension === 'svelte'),
      holes: holesOf(link),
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
