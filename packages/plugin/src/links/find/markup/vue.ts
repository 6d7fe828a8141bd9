import type * as VueCompiler from 'vue/compiler-sfc'
import { packageThatBrings } from '../../../frameworks/index.ts'
import { child, children, SyntaxFault, type Span, type SyntaxNode } from '../../../source/syntax.ts'
import { parseInTime } from '../../../source/time-limit.ts'
import { camelCase, pascalCase } from '../../../support/casing.ts'
import { UserError } from '../../../support/errors.ts'
import {
  attribute,
  block,
  element,
  literal,
  loop,
  statementsOf,
  valueSpan,
  withParameters,
  type Markup,
  type Region,
} from './nodes.ts'
import { loadParser } from './parsers.ts'

interface Located {
  loc: { start: { offset: number }; end: { offset: number } }
}

interface Expression extends Located {
  content: string
}

/** An attribute has `value`; a directive has `arg` and `exp`. */
interface Prop extends Located {
  name: string
  value?: Expression
  arg?: Expression
  exp?: Expression
  forParseResult?: { source: Expression; value?: Expression }
}

interface TemplateNode extends Located {
  tag?: string
  props?: Prop[]
  children?: TemplateNode[]
  content?: string | Expression
}

const spanOf = ({ loc }: Located): Span => ({ start: loc.start.offset, end: loc.end.offset })

class Translator {
  readonly regions: Region[] = []
  readonly #text: string

  constructor(text: string) {
    this.#text = text
  }

  translate(node: TemplateNode): SyntaxNode[] {
    if (typeof node.content === 'object') return this.#code(node.content, false)
    const { props, tag = '', children: nested = [] } = node
    const span = spanOf(node)
    const startTag = { start: span.start, end: nested[0]?.loc.start.offset ?? span.end }
    // The parser leaves no trace of `v-pre`.
    if (props && /\sv-pre[\s/>=]/.test(this.#text.slice(startTag.start, startTag.end)))
      this.regions.push({ ...span, obstacle: 'it is under v-pre, where Vue runs no code' })
    const inner = nested.flatMap((each) => this.translate(each))
    if (!props) return inner
    const name = tag.includes('-') ? pascalCase(tag) : tag
    const attributes = props.flatMap((prop) => this.#attribute(prop))
    const slot = props.find((prop) => prop.name === 'slot')?.exp
    const body = [
      element(startTag, name, attributes),
      ...(slot ? [withParameters(span, this.#patterns(slot), inner)] : inner),
    ]
    const { source, value } = props.find((prop) => prop.forParseResult)?.forParseResult ?? {}
    const [[item], [list]] = source && value ? [this.#patterns(value), this.#code(source, true)] : [[], []]
    return item && list ? [loop(span, item, list, body)] : body
  }

  #attribute(prop: Prop): SyntaxNode[] {
    const { name, arg, exp, value } = prop
    const span = spanOf(prop)
    if (value) {
      const quoted = valueSpan(this.#text, span)
      this.regions.push({ ...quoted, outerQuote: this.#text[quoted.start] === "'" ? "'" : '"', nameStart: span.start })
      return [attribute(span, camelCase(name), literal(quoted, value.content))]
    }
    // Only a directive has a `rawName`. An attribute with no value is `true`, as in JSX.
    if (!('rawName' in prop)) return [attribute(span, camelCase(name), undefined)]
    // `:to` alone stands for `:to="to"`.
    const code = exp ?? (name === 'bind' ? arg : undefined)
    if (!code || name === 'for' || name === 'slot') return []
    const [expression] = this.#code(code, true)
    if (name === 'bind' && !arg && expression) return [{ type: 'JSXSpreadAttribute', ...span, argument: expression }]
    const container = expression && { type: 'JSXExpressionContainer', ...spanOf(code), expression }
    return [attribute(span, name === 'bind' ? camelCase(arg?.content ?? '') : '', container)]
  }

  #parse(at: Located, before: string, after: string): SyntaxNode[] | undefined {
    const { start, end } = spanOf(at)
    try {
      return statementsOf(before + this.#text.slice(start, end) + after, start - before.length, 'ts')
    } catch (error) {
      if (error instanceof SyntaxFault) return undefined
      throw error
    }
  }

  #patterns(at: Located): SyntaxNode[] {
    const [statement] = this.#parse(at, '(', ')=>0') ?? []
    return statement ? children(child(statement, 'expression'), 'params') : []
  }

  /** The code of a directive or of `{{ }}`. A handler may be several statements. */
  #code(at: Expression, isInAttribute: boolean): SyntaxNode[] {
    const span = spanOf(at)
    if (/^[a-z_$][\w$]*$/i.test(at.content)) return [{ type: 'Identifier', ...span, name: at.content }]
    const outerQuote = isInAttribute
      ? /=\s*(["'])[^"']*$/.exec(this.#text.slice(Math.max(0, span.start - 200), span.start))?.[1]
      : undefined
    const isUnsafe = (isInAttribute && !outerQuote) || /&#?\w+;/.test(this.#text.slice(span.start, span.end))
    const obstacle = isUnsafe ? 'its attribute has no quotes, or has an HTML entity' : undefined
    this.regions.push({ ...span, outerQuote, obstacle })
    const [statement] = this.#parse(at, '(', '\n)') ?? []
    return [statement ? child(statement, 'expression') : block(span, this.#parse(at, '', '') ?? [])]
  }
}

export function readVue(text: string, root: string): Markup {
  const { parse } = loadParser<typeof VueCompiler>('vue/compiler-sfc', { root, owner: packageThatBrings('vue') })
  const { descriptor, errors } = parseInTime(text, () =>
    parse(text, {
      sourceMap: false,
      ignoreEmpty: false,
      templateParseOptions: { prefixIdentifiers: false },
    }),
  )
  // An error with no place is about the file as a whole, such as an empty one.
  const fault = errors.find((error) => 'loc' in error && error.loc)
  if (fault) throw new SyntaxFault(fault.message, spanOf(fault as Located).start)
  const { ast, lang = 'html' } = descriptor.template ?? {}
  if (lang !== 'html') throw new UserError(`its template is written in ${lang}`)
  const translator = new Translator(text)
  return { nodes: ast ? translator.translate(ast as TemplateNode) : [], regions: translator.regions }
}
