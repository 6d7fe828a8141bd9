import fc from 'fast-check'
import { expect, test } from 'vitest'
import { mapRuns } from './runs.ts'

const range = (length: number, start = 0) => Array.from({ length }, (_, index) => start + index)

test('after any edits, the runs hold the whole list, in order', () => {
  const edit = fc.tuple(fc.nat(600), fc.nat(300), fc.nat(300))
  const property = fc.property(fc.array(edit), (edits) => {
    const runsOf = mapRuns((items: readonly number[]) => items)
    let list: number[] = []
    edits.forEach(([start, removed, added], index) => {
      list = list.toSpliced(start, removed, ...range(added, index * 1000))
      expect(runsOf(list).flat()).toEqual(list)
    })
  })
  fc.assert(property)
})

test.each([
  ['added at the start', (list: number[]) => [-1, ...list]],
  ['added inside', (list: number[]) => list.toSpliced(500, 0, -1)],
  ['removed from the start', (list: number[]) => list.slice(1)],
  ['replaced', (list: number[]) => list.with(700, -1)],
])('an item %s redoes only its neighbours', (_, edit) => {
  const computed: number[] = []
  const runsOf = mapRuns((items: readonly number[]) => computed.push(...items))
  runsOf(range(10_000))
  computed.length = 0
  runsOf(edit(range(10_000)))
  expect(computed.length).toBeLessThan(200)
})
