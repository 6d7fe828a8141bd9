import FindMyWay from 'find-my-way'
import assert from 'node:assert'
import { compile } from 'path-to-regexp'
import { addRoute, createRouter, findRoute } from 'rou3'
import staticPath from 'static-path'
import { createMatcher, path } from 'vite-plugin-typed-paths/runtime'
import { interleave, SIZES } from '../measure.js'
import { medians, OURS, printTable, reportGrowth } from '../report.js'
import { patternOf, routeTree, seeded } from '../tree.js'

const CALLS = 200_000

/** Nanoseconds per call. Each contender gets a loop of its own, or the engine would tune one loop for the first. */
function timer(call, inputs) {
  // oxlint-disable-next-line no-implied-eval
  const loop = new Function(
    'call',
    'inputs',
    `let last; for (let i = 0; i < ${CALLS}; i++) last = call(inputs[i % inputs.length]); return last // ${Math.random()}`,
  )
  return () => {
    const start = performance.now()
    assert(loop(call, inputs))
    return ((performance.now() - start) * 1e6) / CALLS
  }
}

async function compare(contenders, inputs) {
  const timers = Object.entries(contenders).map(([name, call]) => [name, timer(call, inputs)])
  return medians('ns', await interleave(15, Object.fromEntries(timers), 2), OURS)
}

async function building() {
  const pattern = '/courses/:courseId/lessons/:lessonId'
  const inputs = Array.from({ length: 1000 }, (_, index) => ({ courseId: `course-${index}`, lessonId: `${index * 7}` }))
  const contenders = {
    'typed-paths': path(pattern),
    'A template with `encodeURIComponent`': (params) =>
      `/courses/${encodeURIComponent(params.courseId)}/lessons/${encodeURIComponent(params.lessonId)}`,
    'path-to-regexp': compile(pattern),
    'static-path': staticPath.path(pattern),
  }
  for (const build of Object.values(contenders)) assert.equal(build(inputs[1]), '/courses/course-1/lessons/7')
  return compare(contenders, inputs)
}

async function matching(size) {
  const patterns = routeTree(size).map(patternOf)
  const match = createMatcher(Object.fromEntries(patterns.map((pattern) => [pattern, path(pattern)])))
  const [rou3, findMyWay] = [createRouter(), FindMyWay()]
  for (const pattern of patterns) {
    addRoute(rou3, 'GET', pattern, pattern)
    findMyWay.on('GET', pattern, () => {}, pattern)
  }
  const random = seeded(1)
  const wanted = Array.from({ length: 1000 }, () => patterns[random(size)])
  const urls = wanted.map((pattern) => pattern.replace(/:\w+/g, () => `v${random(10_000)}`))
  assert.deepEqual(
    urls.map((url) => [match(url).pattern, findRoute(rou3, 'GET', url).data, findMyWay.find('GET', url).store]),
    wanted.map((pattern) => [pattern, pattern, pattern]),
  )
  const contenders = {
    'typed-paths': match,
    rou3: (url) => findRoute(rou3, 'GET', url),
    'find-my-way': (url) => findMyWay.find('GET', url),
  }
  return compare(contenders, urls)
}

export default async function runtime() {
  printTable('Building a URL with two plain params', { Median: await building() })
  await reportGrowth('`match`', SIZES, 'routes', matching)
}
