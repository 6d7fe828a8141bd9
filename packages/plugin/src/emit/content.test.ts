import { expect, test } from 'vitest'
import { isSameContent, join } from './content.ts'

test.each([
  ['café au lait', true],
  ['café au lait\n', false],
  ['café au', false],
  ['café ou lait', false],
  ['', false],
])('content in pieces is the same as %j: %s', (text, isSame) => {
  expect(isSameContent(join('café', join('', ' au'), ' lait'), Buffer.from(text))).toBe(isSame)
})
