import fc from 'fast-check'
import { formatPattern } from '../src/format.ts'
import type { Token } from '../src/pattern.ts'

const textOf = (characters: string) =>
  fc.string({ unit: fc.constantFrom(...Array.from(characters)), minLength: 1, maxLength: 4 })

const literal = textOf("ab-_.@1:*?{}\\% é😀'`$").map((text): Token => ({ sigil: '', text, optional: false }))
const param = fc.record({
  sigil: fc.constantFrom<Token['sigil']>(':', ':', '*'),
  text: fc.oneof(textOf('ab1_'), textOf('a-.{:*?\\é ')),
  optional: fc.boolean(),
})

const isDots = (tokens: Token[]) => /^\.{1,2}$/.test(tokens.map(({ sigil, text }) => (sigil ? 'x' : text)).join(''))

const wholeSegment = fc.oneof(
  fc.tuple(literal, fc.boolean()).map(([token, optional]) => [{ ...token, optional }]),
  param.map((token) => [token]),
)
const partialSegment = fc
  .array(fc.oneof(literal, param), { minLength: 2, maxLength: 4 })
  .filter((tokens) => tokens.every((token, index) => token.sigil || tokens[index + 1]?.sigil !== ''))

/** Valid patterns of every form, with the tokens that they were written from. No two params share a name. */
export const patterns = fc
  .array(
    fc.oneof(wholeSegment, partialSegment).filter((tokens) => !isDots(tokens)),
    { maxLength: 4 },
  )
  .map((raw) => {
    let count = 0
    const segments = raw.map((tokens) =>
      tokens.map((token) => (token.sigil ? { ...token, text: token.text + count++ } : token)),
    )
    return { segments, pattern: formatPattern(segments), params: segments.flat().filter(({ sigil }) => sigil) }
  })

/** Values that try to leave their place. */
export const hostileText = fc.oneof(
  fc.string({
    unit: fc.constantFrom(
      '/',
      '.',
      '..',
      '\\',
      '?',
      '#',
      '%',
      '%2e',
      '%2f',
      '\t',
      '\n',
      ' ',
      '@',
      ':',
      '-',
      'a',
      'é',
      '😀',
      '\ud800',
    ),
    maxLength: 5,
  }),
  fc.string({ unit: 'binary', maxLength: 4 }),
)
