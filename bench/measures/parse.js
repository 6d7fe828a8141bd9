import assert from 'node:assert'
import path from 'node:path'
import { pathToFileURL } from 'node:url'
import { gzipSync } from 'node:zlib'
import { build } from 'vite'
import typedPaths from 'vite-plugin-typed-paths'
import { writeFiles } from '../../scripts/files.js'
import { createApp } from '../apps.js'
import { interleave, OURS, report } from '../measure.js'

const CALLS = 50_000

const ROUTE = `export type PathQuery = { zip: string; page?: number; sizes?: ('s' | 'm')[]; sale?: boolean; since?: Date }`

const ZOD = `import * as z from 'zod'
const schema = z.object({
  zip: z.string(),
  page: z.coerce.number().optional(),
  sizes: z.array(z.enum(['s', 'm'])).optional(),
  sale: z.stringbool().optional(),
  since: z.coerce.date().optional(),
})`

/** Each reads the same query from a full URL. Only ours also checks that the URL is of the route. */
const CONTENDERS = {
  [OURS]: `import { parse } from 'virtual:paths/parse'
export const read = (url) => parse('/shop', url).query`,
  'nuqs, createLoader': `import * as nuqs from 'nuqs/server'
export const read = nuqs.createLoader({
  zip: nuqs.parseAsString,
  page: nuqs.parseAsFloat,
  sizes: nuqs.parseAsNativeArrayOf(nuqs.parseAsStringLiteral(['s', 'm'])),
  sale: nuqs.parseAsBoolean,
  since: nuqs.parseAsIsoDateTime,
})`,
  'zod, with Object.fromEntries': `${ZOD}
export function read(url) {
  const { searchParams } = new URL(url)
  return schema.safeParse({ ...Object.fromEntries(searchParams), sizes: searchParams.getAll('sizes') }).data
}`,
  'zod, with a get for each key': `${ZOD}
export function read(url) {
  const { searchParams } = new URL(url)
  const get = (key) => searchParams.get(key) ?? undefined
  const sizes = searchParams.getAll('sizes')
  return schema.safeParse({ zip: get('zip'), page: get('page'), sizes, sale: get('sale'), since: get('since') }).data
}`,
}

async function bundle(root, main) {
  writeFiles(root, { 'main.js': main })
  const rolldownOptions = { input: path.join(root, 'main.js'), preserveEntrySignatures: 'strict' }
  const options = { write: false, modulePreload: false, rolldownOptions }
  const { output } = await build({
    root,
    configFile: false,
    logLevel: 'silent',
    plugins: [typedPaths()],
    build: options,
  })
  return output[0].code
}

/** Nanoseconds of CPU time per call, which a busy machine disturbs less than the clock. */
function timer(read, urls) {
  return () => {
    const start = process.cpuUsage()
    for (let call = 0; call < CALLS; call++) assert(read(urls[call % urls.length]))
    const { user, system } = process.cpuUsage(start)
    return ((user + system) * 1000) / CALLS
  }
}

export default async function parsing() {
  const root = createApp(OURS, [['shop']])
  writeFiles(root, { 'src/routes/shop.tsx': ROUTE })
  const queries = Array.from({ length: 1000 }, (_, index) => ({
    zip: `0${1000 + index}`,
    page: index % 50,
    sizes: ['s', 'm'],
    sale: index % 2 === 0,
    since: new Date(Date.UTC(2026, 0, index)),
  }))
  const urls = queries.map(
    ({ zip, page, sale, since }) =>
      `https://shop.test/shop?zip=${zip}&page=${page}&sizes=s&sizes=m&sale=${sale}&since=${encodeURIComponent(since.toISOString())}`,
  )
  const [timers, sizes] = [{}, {}]
  for (const [index, [name, main]] of Object.entries(CONTENDERS).entries()) {
    const code = await bundle(root, main)
    writeFiles(root, { [`built-${index}.mjs`]: code })
    const { read } = await import(pathToFileURL(path.join(root, `built-${index}.mjs`)).href)
    assert.deepStrictEqual(
      urls.map((url) => read(url)),
      queries,
    )
    timers[name] = timer(read, urls)
    sizes[name] = [gzipSync(code).length]
  }
  sizes['match alone'] = [gzipSync(await bundle(root, "export { match } from 'virtual:paths/match'")).length]
  report('Reading a query of five keys from a URL, CPU time', 'ns', await interleave(15, timers))
  report('Its bundle, minified and gzipped', 'B', sizes)
}
