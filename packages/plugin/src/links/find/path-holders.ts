import { children, type SyntaxNode } from '../../source/syntax.ts'
import { CODE_FILE } from '../../source/scripts.ts'
import type { SourceFile } from '../../source/source-file.ts'
import { escapeRegExp } from '../../support/escape-regexp.ts'
import type { Link } from '../link.ts'
import { isWeak } from './link-slots.ts'

const DECLARED = /^(export )?(?:(?:const|let) (\w+)|enum (\w+)|(?:async )?function (\w+))/

/** The name at the top of a file that stands for a link's value: a constant, a helper, or the object that holds it. */
function holderOf({ kind, name, node, source }: Link): { name: string; isExported: boolean } | undefined {
  if (!/^(?:key|variable|assignment|result)$/.test(kind) || !CODE_FILE.test(source.path)) return undefined
  const statement = children(source.program, 'body').find(({ start, end }) => start <= node.start && node.end <= end)
  const head = statement ? source.text.slice(statement.start, node.start) : ''
  const [, exported, ...names] = DECLARED.exec(head) ?? []
  const declared = names.find(Boolean)
  const isData = !/=>|\bfunction\b/.test(head) || /^[^=]*= *\{/.test(head)
  return declared && (declared === name || isData) ? { name: declared, isExported: !!exported } : undefined
}

/** Finds any of some names as whole words. */
const wordsFor = (names: Iterable<string>): RegExp =>
  new RegExp(`\\b(?:${Array.from(names, escapeRegExp).join('|') || '(?!)'})\\b`, 'g')

const inOnlyOne = (a: ReadonlySet<string> = new Set(), b: ReadonlySet<string> = new Set()): string[] =>
  [...a, ...b].filter((name) => a.has(name) !== b.has(name))

/**
 * The constants and helpers with a path that has reached no known place for links, as in `const HELP = '/help'`. The
 * app may give one to a component of its own that makes a link of it, so their names are followed wherever they stand.
 */
export class PathHolders {
  readonly #exported = new Set<string>()
  /** By the file that declares them. */
  readonly #local = new Map<string, Set<string>>()
  readonly #exportedWords: RegExp

  constructor(links: readonly Link[]) {
    const placed = new Set<SyntaxNode>()
    for (const { strength, urls } of links)
      if (!isWeak(strength)) for (const { written } of urls) for (const { node } of written) placed.add(node)
    for (const link of links) {
      const isLoose =
        isWeak(link.strength) &&
        link.urls.some(({ start, written }) => start === 'slash' && !placed.has(written.at(-1)!.node))
      const holder = isLoose ? holderOf(link) : undefined
      const file = link.source.path
      if (holder?.isExported) this.#exported.add(holder.name)
      else if (holder) this.#local.set(file, (this.#local.get(file) ?? new Set<string>()).add(holder.name))
    }
    this.#exportedWords = wordsFor(this.#exported)
  }

  /** What finds their names in a file. Empty if it has none. */
  wordsIn({ path, text }: SourceFile): RegExp[] {
    const local = this.#local.get(path)
    return [...(text.search(this.#exportedWords) < 0 ? [] : [this.#exportedWords]), ...(local ? [wordsFor(local)] : [])]
  }

  /** Tells whether a file must be read again, because a name in it is a holder in only one of the two sets. */
  differenceFrom(other: PathHolders): (source: SourceFile) => boolean {
    const names = inOnlyOne(this.#exported, other.#exported)
    const words = wordsFor(names)
    return ({ path, text }) =>
      (this.#local.has(path) || other.#local.has(path)
        ? inOnlyOne(this.#local.get(path), other.#local.get(path)).length > 0
        : false) ||
      (names.length > 0 && text.search(words) >= 0)
  }
}
