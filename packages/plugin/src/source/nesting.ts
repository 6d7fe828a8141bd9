const STRING_OR_COMMENT = /"[^"\\\n]*(?:\\[^][^"\\\n]*)*"|'[^'\\\n]*(?:\\[^][^'\\\n]*)*'|\/\/.*|\/\*[^]*?\*\//y
const REGULAR_EXPRESSION = /\/(?:[^/\\[\n]|\\.|\[(?:[^\]\\\n]|\\.)*\]){1,10000}\//y
/** The text of a template, up to its end or its next `${`. */
const TEMPLATE_TEXT = /[^`\\$]*(?:(?:\\[^]|\$(?!\{))[^`\\$]*)*(?:`|\$\{)/y
/** After these, a slash starts a regular expression. After `<` and `}` it is more often part of a JSX tag. */
const BEFORE_REGULAR_EXPRESSION = /(?:[(,=:[!&|?;{]|=>|\breturn)$/
const END_TAG = /<\/[\w.:-]*\s*>/y
const CLOSERS: Partial<Record<string, string>> = { '(': ')', '[': ']', '{': '}' }
/** The search for the end of a string or comment that has none may read all the rest of the text. */
const MOST_READ_IN_VAIN = 1e8

/** An open bracket. */
interface Level {
  /** `}` for a brace, and a backtick for the `${` of a template. */
  closer: string
  /** The depth at which it was opened. */
  base: number
  /** The tokens since its last comma or semicolon. Each may put the next one a level deeper, as in `!!a` or `a + b + c`. */
  chain: number
  /** What goes on nesting past a comma or a semicolon: `else if`, JSX tags and type arguments. */
  open: number
  /** The `chain` at each `<` that may start a JSX element. What stands in the element ends with it. */
  tags: number[]
}

const isWordCode = (code: number): boolean =>
  (code >= 97 && code <= 122) || (code >= 65 && code <= 90) || (code >= 48 && code <= 57) || code === 95 || code > 127

/**
 * Whether code may nest deeper than `depth`, told without parsing it. It errs on the side of yes: a union of many
 * types, which is flat, looks just like a long chain of `|`, which is not.
 */
export function mayNestDeeperThan(depth: number, text: string): boolean {
  if (text.length <= depth) return false
  const outer: Level[] = []
  let level: Level = { closer: '', base: 0, chain: 0, open: 0, tags: [] }
  let at = 0
  let previousEnd = 0
  let unclosed = 0
  const skip = (pattern: RegExp, from: number): boolean => {
    pattern.lastIndex = from
    const isFound = pattern.test(text)
    if (isFound) at = pattern.lastIndex
    else unclosed++
    return isFound
  }
  const enter = (closer: string): void => {
    outer.push(level)
    level = { closer, base: level.base + level.chain + level.open, chain: 0, open: 0, tags: [] }
  }
  const closeTag = (): void => {
    level.open = Math.max(0, level.open - 1)
    level.chain = Math.min(level.chain, level.tags.pop() ?? level.chain)
  }
  while (at < text.length) {
    const start = at++
    const code = text.charCodeAt(start)
    if (code <= 32) continue
    const character = text[start]!
    if (level.base + ++level.chain + level.open > depth || unclosed * text.length > MOST_READ_IN_VAIN) return true
    if (isWordCode(code)) {
      while (isWordCode(text.charCodeAt(at))) at++
      if (at - start === 4 && text.startsWith('else', start)) level.open++
    } else if (character === ',' || character === ';') level.chain = 0
    else if (character === '<' && text[at] === '/' && skip(END_TAG, start)) closeTag()
    else if (character === '<') {
      level.open++
      level.tags.push(level.chain)
    } else if (character === '`' || (character === '}' && level.closer === '`')) {
      if (character === '}') level = outer.pop()!
      if (skip(TEMPLATE_TEXT, at) && text[at - 1] === '{') enter('`')
    } else if (character === level.closer) level = outer.pop()!
    else if (CLOSERS[character]) enter(CLOSERS[character])
    else if (character === '"' || character === "'") skip(STRING_OR_COMMENT, start)
    else if (character === '/') {
      if (text[at] === '/' || text[at] === '*') {
        skip(STRING_OR_COMMENT, start)
        continue
      }
      const previous = text.slice(Math.max(0, previousEnd - 7), previousEnd)
      if (BEFORE_REGULAR_EXPRESSION.test(previous)) skip(REGULAR_EXPRESSION, start)
      else if (text[at] === '>') closeTag()
    }
    previousEnd = at
  }
  return false
}
