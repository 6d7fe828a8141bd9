import type { MagicString } from 'magic-string'
import { quote, type UrlSettings } from '../../emit/text.ts'
import { pathMaker, type Token } from '../../support/grammar.ts'
import type { Route } from '../../table/types.ts'
import { routeOf } from './judge.ts'
import type { TypedLink } from './typed-link.ts'

type Build = (params?: Record<string, string>) => string

/** A word that starts with `stem`, and is not in the text. */
const unusedIn = (text: string, stem: string): string => (text.includes(stem) ? unusedIn(text, `${stem}_`) : stem)

/** A route's URL as a template. The runtime writes the text around the params, so that the two cannot differ. */
function templateOf({ params }: Route, build: Build, encode: (token: Token) => string): string {
  const filled = (value: string): string => build(Object.fromEntries(params.map(({ text }) => [text, value])))
  const mark = unusedIn(filled('-'), 'x-mark')
  const texts = filled(mark).split(mark)
  const parts = params.map((token, index) => {
    if (!token.optional) return encode(token)
    // An optional param takes its slash with it.
    texts[index] = texts[index]!.slice(0, -1)
    return `${encode(token)}.replace(/^./, '/$&')`
  })
  const escaped = (text: string): string => quote(text, '`').slice(1, -1).replaceAll('${', '\\${')
  const rest = parts.map((part, index) => `\${${part}}${escaped(texts[index + 1]!)}`).join('')
  const canBeRoot = params.every(({ optional }) => optional) && build() !== texts.join('')
  return canBeRoot ? `${quote(texts[0]!)} + (\`${rest}\` || '/')` : `\`${escaped(texts[0]!)}${rest}\``
}

/** An optional param beside other text can leave an empty segment, or dots, which the runtime deals with. */
const isCompilable = ({ segments }: Route): boolean =>
  segments.every((segment) => segment.length === 1 || !segment.some(({ optional }) => optional))

/**
 * Turns a call without arguments into its string, and any other into a call of a small function around a template. The
 * arguments stay where they are, and so are evaluated as before, ahead of any error.
 * @param uses None of them may have a fault.
 * @param runtime The specifier of the runtime.
 */
export function compileLinks(
  result: MagicString,
  uses: readonly TypedLink[],
  routes: readonly Route[],
  { base, trailingSlash }: UrlSettings,
  runtime: string,
): void {
  const prefix = unusedIn(result.original, '$link')
  const functions = new Map<string, string>()
  for (const use of uses) {
    const { call, by, key } = use
    const route = routeOf(use, routes)
    if (!call || !route || !isCompilable(route) || (by === 'pattern' && key !== route.pattern)) continue
    const build = pathMaker({ base, trailingSlash: route.trailingSlash ?? trailingSlash })(route.pattern)
    if (call.arity === 0) result.overwrite(call.start, call.end, quote(build()))
    else {
      const pattern = by === 'pattern' ? 'pattern' : quote(route.pattern)
      const template = templateOf(route, build, ({ sigil, text, optional }) => {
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
