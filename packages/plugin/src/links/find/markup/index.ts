import {
  choice,
  derived,
  get,
  Lazy,
  optionsOf,
  type Module,
  type Place,
  type Scope,
} from '../../../source/evaluate/index.ts'
import { extensionOf } from '../../../source/scripts.ts'
import type { SourceFile } from '../../../source/source-file.ts'
import { TOO_COMPLEX } from '../../../source/time-limit.ts'
import { isStackOverflow, messageOf, UserError } from '../../../support/errors.ts'
import { readAstro } from './astro.ts'
import { readHtml } from './html.ts'
import { readMarkdown } from './markdown.ts'
import { block, type Markup } from './nodes.ts'
import { readSvelte } from './svelte.ts'
import { readVue } from './vue.ts'

const READERS: Partial<Record<string, (text: string, root: string) => Markup>> = {
  vue: readVue,
  svelte: readSvelte,
  astro: readAstro,
  html: (text) => readHtml(text),
  md: (text) => readMarkdown(text, false),
  mdx: (text) => readMarkdown(text, true),
}

const known = new WeakMap<SourceFile, Markup | UserError>()

export const hasMarkup = (file: string): boolean => extensionOf(file) in READERS

/** @throws A `SyntaxFault`, or a `UserError` if its parser is missing or it is past a limit. */
export function markupOf(source: SourceFile, root: string): Markup {
  let markup = known.get(source)
  try {
    markup ??= READERS[extensionOf(source.path)]?.(source.text, root) ?? { nodes: [] }
  } catch (error) {
    if (!isStackOverflow(error) && messageOf(error) !== TOO_COMPLEX) throw error
    // Kept, since finding it out again would take as long.
    markup = new UserError(TOO_COMPLEX)
  }
  known.set(source, markup)
  if (markup instanceof UserError) throw markup
  return markup
}

/** A Vue template sees what is in a ref, and sees the props by their names. */
function vueScope({ scope, source }: Module): Scope {
  const at = { node: scope.node, scope }
  const props = new Lazy(at, () => derived({ type: 'parameter', of: at, index: 0 }, at))
  const names = new Set(source.text.match(/(?<![\w$.-])[a-z_][\w$]*/g))
  names.delete('undefined')
  return scope.with(
    [...names].map((name) => ({
      name,
      lazy: new Lazy(at, () => {
        const own = scope.lookup(name)?.lazy.value
        if (!own) return name.startsWith('encodeURI') ? derived({ type: 'global', name }, at) : get(props.value, name)
        const isRef = (each: typeof own): boolean =>
          each.kind === 'dictionary' && !each.module && each.properties.size === 1 && each.properties.has('value')
        return choice(
          optionsOf(own).map((option) => (isRef(option) ? get(option, 'value') : option)),
          at,
        )
      }),
    })),
  )
}

/** The markup of a file as one block, in the scope of the file's scripts. */
export function markupPlace(module: Module): Place {
  const { files } = module.evaluator
  const source = files.read(module.file)
  const node = block({ start: 0, end: source.text.length }, markupOf(source, files.root).nodes)
  return { node, scope: module.file.endsWith('.vue') ? vueScope(module) : module.scope }
}
