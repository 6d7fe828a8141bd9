import type { Module } from '../../source/evaluate/index.ts'
import { parseScript } from '../../source/parse-script.ts'
import { CODE_FILE, isComponentFile, scriptsOf } from '../../source/scripts.ts'
import type { SourceFile } from '../../source/source-file.ts'
import { child, childToward, children, isFunction, nameOf, type SyntaxNode } from '../../source/syntax.ts'
import { spellingOf } from '../spelling.ts'
import type { Literal, Script } from './literal.ts'
import { Candidates } from '../find/candidates.ts'
import { decodeEntities } from '../find/entities.ts'
import { isIgnored } from '../find/ignore-comments.ts'
import { hasMarkup, markupOf } from '../find/markup/index.ts'
import type { LinkSlots } from '../find/link-slots.ts'
import { keyOf, slotsInFile, type Slot } from '../find/slots.ts'
import { tagOf } from '../find/find-links.ts'
import { branchesOf } from '../find/values.ts'

function hasAssertion(outer: SyntaxNode | undefined, node: SyntaxNode): boolean {
  return !!outer && outer !== node && (outer.type.startsWith('TS') || hasAssertion(childToward(outer, node), node))
}

function linksIn(slot: Slot, source: SourceFile, root: string): Literal[] {
  const { kind, name, owner } = slot
  const siblings = children(owner, kind === 'attribute' ? 'attributes' : 'properties').map(keyOf)
  return branchesOf(slot.node).flatMap((node): Literal[] => {
    if (node.type === 'ObjectExpression') {
      return children(node, 'properties')
        .filter((property) => /^path(?:name)?$/.test(keyOf(property)))
        .flatMap((each) =>
          linksIn({ ...slot, kind: 'key', name: keyOf(each), owner: node, node: child(each, 'value') }, source, root),
        )
    }
    const { start, end } = node
    const spelling = spellingOf(node, source.text)
    // Astro also takes a template with no braces around it.
    const isText =
      kind === 'attribute' &&
      (node === slot.node ||
        (source.text[start - 1] === '=' && node.type === 'TemplateLiteral' && source.path.endsWith('.astro')))
    const decoded = isText && node.raw ? decodeEntities(spelling.texts[0]!) : spelling.texts[0]
    spelling.texts[0] = decoded ?? spelling.texts[0]!
    if (!/^\/(?![/\\])/.test(spelling.texts[0]!) || isIgnored(source, start, owner.start)) return []
    const isInMarkup =
      hasMarkup(source.path) && !scriptsIn(source).some((each) => each.start <= start && end <= each.end)
    const regions = (isInMarkup && markupOf(source, root).regions) || []
    const around = regions.filter((region) => region.start <= start && end <= region.end)
    const { outerQuote, nameStart } = around.at(-1) ?? {}
    const obstacle =
      (decoded === undefined ? 'it has an HTML entity that is not known here' : undefined) ??
      (hasAssertion(slot.node, node) ? 'it has a type assertion, which a call may not satisfy' : undefined) ??
      (owner.type === 'TSEnumMember' ? 'an enum cannot hold a call' : undefined) ??
      around.find((region) => region.obstacle)?.obstacle
    const form = !isText ? 'expression' : nameStart === undefined ? 'braced-attribute' : 'vue-attribute'
    const site = { name, ownerStart: owner.start, tag: tagOf(slot), siblings, outerQuote, nameStart, obstacle }
    return [{ start, end, ...spelling, form, site }]
  })
}

/** The scripts of a file. The first is the one whose imports all else in the file sees. */
export function scriptsIn({ path, text }: SourceFile): Script[] {
  const scripts = (CODE_FILE.test(path) ? scriptsOf(path, text) : []).map(({ start, code, language, attributes }) => {
    let program: SyntaxNode | undefined
    const script: Script = {
      start,
      end: start + code.length,
      offset: start,
      isTyped:
        isComponentFile(path) && !path.endsWith('.astro') ? /\blang=["']?t/.test(attributes) : language !== 'jsx',
      reachesMarkup: !path.endsWith('.vue') || /\bsetup\b/.test(attributes),
      get program() {
        return (program ??= parseScript(code, language).program as never)
      },
    }
    return { script, isFirst: /\b(?:setup|module)\b/.test(attributes) }
  })
  return scripts.sort((a, b) => Number(b.isFirst) - Number(a.isFirst)).map(({ script }) => script)
}

/** Whether a literal stands under `as const`, where its type is its own text and not `string`. */
function isUnderAsConst({ scope }: Module, literal: Literal): boolean {
  const path = scope.pathTo(literal).map(({ node }) => node)
  return path
    .slice(path.findLastIndex(isFunction) + 1)
    .some(
      ({ type, typeAnnotation }) =>
        type === 'TSAsExpression' &&
        nameOf((typeAnnotation as SyntaxNode).typeName as SyntaxNode | undefined) === 'const',
    )
}

/**
 * The strings and templates that start with a single slash and stand directly under some name, in order.
 * @param isKnown Whether `check` takes the text at an offset for a link. One in a known place for links always is.
 * @throws A `SyntaxFault`, or a `UserError` if the file cannot be read.
 */
export function findPlainLinks(module: Module, rules: LinkSlots, isKnown: (start: number) => boolean): Literal[] {
  const { files } = module.evaluator
  const source = files.read(module.file)
  const links = slotsInFile(module, Candidates.of(source.text, /["'`=]\//g)).flatMap((slot) => {
    const strength = slot.kind === 'comparison' || slot.kind === 'html' ? undefined : rules.strengthOf(slot)
    const found = strength ? linksIn(slot, source, files.root) : []
    if (strength === 'sure' || strength === 'likely') return found
    return found
      .filter(({ start }) => isKnown(start))
      .map((link): Literal => {
        const typed = isUnderAsConst(module, link)
          ? 'it stands under `as const`, and a call would give it another type'
          : undefined
        return { ...link, site: { ...link.site, isIndirect: true, obstacle: link.site.obstacle ?? typed } }
      })
  })
  // If two slots share a literal, keep the one that is a known place for links. The map keeps the last.
  const ranked = links.toSorted((a, b) => Number(!!b.site.isIndirect) - Number(!!a.site.isIndirect))
  return [...new Map(ranked.map((link) => [link.start, link])).values()].sort((a, b) => a.start - b.start)
}
