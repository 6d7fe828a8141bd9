import { expect, test } from 'vitest'
import { createProgress } from './progress.ts'

function progressAt(isTTY: boolean, times: number[]) {
  let written = ''
  let now = 0
  const report = createProgress({ isTTY, write: (text) => !!(written += String(text)) }, () => now)
  for (const [done, time] of times.entries()) {
    now = time
    report(done, times.length - 1)
  }
  return written
}

test('progress shows on a terminal after a second, and is cleared at the end', () => {
  expect(progressAt(true, [0, 900, 1100, 1200])).toBe('\rReading files: 2 of 3\x1b[K\r\x1b[K')
})

test('quick work, and a pipe, get no progress', () => {
  expect([progressAt(true, [0, 500, 900]), progressAt(false, [0, 2000, 3000])]).toEqual(['', ''])
})
