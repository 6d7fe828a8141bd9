import fs from 'node:fs'
import { expect, onTestFinished, test, vi } from 'vitest'
import { emptyApp } from '../../../test/support/app.ts'
import { writeAtomically } from '../src/project/write-file.ts'

function failRenames(times: number, code: string) {
  const spy = vi.spyOn(fs, 'renameSync')
  onTestFinished(() => spy.mockRestore())
  for (let count = 0; count < times; count++) {
    spy.mockImplementationOnce(() => {
      throw Object.assign(Error(code), { code })
    })
  }
}

test('a rename that fails for a moment is tried again', () => {
  const app = emptyApp().write({ file: 'old' })
  failRenames(3, 'EPERM')
  writeAtomically(app.path('file'), [Buffer.from('new')])
  expect(app.read('file')).toBe('new')
})

test.each([
  [100, 'EPERM'],
  [1, 'EIO'],
])('after %i times %s, the old file stays, and nothing else', (times, code) => {
  const app = emptyApp().write({ file: 'old' })
  failRenames(times, code)
  expect(() => writeAtomically(app.path('file'), [Buffer.from('new')])).toThrow(code)
  expect([app.read('file'), fs.readdirSync(app.root)]).toEqual(['old', ['file']])
})
