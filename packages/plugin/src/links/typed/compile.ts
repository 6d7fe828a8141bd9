import type { MagicString } from 'magic-string'
import { quote, templateText } from '../../emit/text.ts'
import { linkParamsOf, pathFor } from '../../emit/urls.ts'
import type { Token } from '../../support/grammar.ts'
import type { Route } from '../../table/types.ts'
import { routeOf, type Targets } from './judge.ts'
import type { TypedLink } from './typed-link.ts'

type Build = (params?: Record<string, string>) => string

/** A word that starts with `stem`, and is not in the text. */
const unusedIn = (text: string, stem: string): string => (text.includes(stem) ? unusedIn(text, `${stem}_`) : stem)

/** A route's URL as a template. The runtime writes the text around the params, so that the two cannot differ. */
function templateOf(params: readonly Token[], build: Build, encode: (token: Token) => string): string {
  const filled = (value: string): string => build(Object.fromEntries(params.map(({ text }) => [text, value])))
  const mark = unusedIn(filled('-'), 'x-mark')
  const texts = filled(mark).split(mark)
  const parts = params.map((token, index) => {
    if (!token.optional) return encode(token)
    // An optional param takes its slash with it.
    texts[index] = texts[index]!.slice(0, -1)
    return `${encode(token)}.replace(/^./, '/$&')`
  })
  const rest = parts.map((part, index) => `\${${part}}${templateText(texts[index + 1]!)}`).join('')
  const canBeRoot = params.every(({ optional }) => optional) && build() !== texts.join('')
  return canBeRoot ? `${quote(texts[0]!)} + (\`${rest}\` || '/')` : `\`${templateText(texts[0]!)}${rest}\``
}

/** An optional param beside other text can leave an empty segment, or dots, which the runtime deals with. */
const isCompilable = ({ segments }: Route): boolean =>
  segments.every((segment) => segment.length === 1 || !segment.some(({ optional }) => optional))

/**
 * Turns a call without arguments into its string, and any other into a call of a small function around a template. The
 * arguments stay where they are, and so are evaluated as before, ahead of any error.
 * @param links None of them may have a fault.
 * @param runtime The specifier of the runtime.
 */
export function compileLinks(
  result: MagicString,
  links: readonly TypedLink[],
  { routes, settings }: Targets,
  runtime: string,
): void {
  const prefix = unusedIn(result.original, '$link')
  const functions = new Map<string, string>()
  for (const link of links) {
    const { call, by, key } = link
    const route = routeOf(link, routes)
    if (!call || !route || !isCompilable(route) || (by === 'pattern' && key !== route.pattern)) continue
    // Only the path knows how to write a query for a router that reads it as JSON.
    if (call.arity > 1 && settings.urlStyle?.jsonQuery) continue
    const build = pathFor(route, settings)
    if (call.arity === 0) result.overwrite(call.start, call.end, quote(build()))
    else {
      const pattern = by === 'pattern' ? 'pattern' : quote(route.pattern)
      const template = templateOf(linkParamsOf(route, settings), build, ({ sigil, text, optional }) => {
        const token = `{ text: ${quote(text)}${sigil === '*' ? ", sigil: '*'" : ''}${optional ? ', optional: true' : ''} }`
        return `${prefix}Param(${pattern}, ${token}, params)`
      })
      const [extras, suffix] =
        call.arity > 1 ? [', extras', ` + (extras ? ${prefix}Extras(${pattern}, extras) : '')`] : ['', '']
      const definition = `(${by === 'pattern' ? 'pattern, ' : ''}params${extras}) { return ${template}${suffix} }`
      if (!functions.has(definition)) functions.set(definition, prefix + functions.size)
      // The space is for `return(paths).user(…)`.
      result.overwrite(call.callee.start, call.callee.end, ` ${functions.get(definition)}`)
    }
  }
  if (functions.size === 0) return
  // Imports and functions are hoisted, so they can stand where they move no line.
  result.append(`\nimport { encodeExtras as ${prefix}Extras, encodeParam as ${prefix}Param } from ${quote(runtime)};\n`)
  for (const [definition, name] of functions) result.append(`function ${name}${definition}\n`)
}
