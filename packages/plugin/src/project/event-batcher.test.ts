import { afterEach, beforeEach, expect, test, vi } from 'vitest'
import { EventBatcher } from './event-batcher.ts'

beforeEach(() => void vi.useFakeTimers())
afterEach(() => void vi.useRealTimers())

function record() {
  const batches: string[][] = []
  return { batches, batcher: new EventBatcher(async (files) => void batches.push(files)) }
}

test('each save is handed on with no delay', async () => {
  const { batches, batcher } = record()
  for (let save = 1; save <= 10; save++) {
    batcher.add('a')
    await vi.advanceTimersByTimeAsync(0)
    expect(batches).toHaveLength(save)
    await vi.advanceTimersByTimeAsync(200)
  }
})

test('a burst that trickles in is handed on in a few batches, and none of it is lost', async () => {
  const { batches, batcher } = record()
  for (let index = 0; index < 500; index++) {
    batcher.add(`file${index}`)
    await vi.advanceTimersByTimeAsync(5)
  }
  expect(batches.flat().length).toBeGreaterThan(300)
  await vi.runAllTimersAsync()
  expect(batches.flat()).toHaveLength(500)
  expect(batches.length).toBeLessThanOrEqual(10)
})
