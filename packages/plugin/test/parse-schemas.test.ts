import * as v from 'valibot'
import { describe, expect, test } from 'vitest'
import { z } from 'zod'
import { serve } from './parse-app.ts'

describe('a Standard Schema', () => {
  const spy = { '~standard': { version: 1, vendor: 'test', validate: (value: unknown) => ({ value }) } }

  test.each([
    [
      'zod',
      z.object({ id: z.number().max(9) }),
      z.object({
        zip: z.string().default('0'),
        page: z.number().min(1).catch(1),
        since: z.date().optional(),
        sizes: z.array(z.enum(['s'])).optional(),
      }),
    ],
    [
      'valibot',
      v.object({ id: v.pipe(v.number(), v.maxValue(9)) }),
      v.object({
        zip: v.optional(v.string(), '0'),
        page: v.fallback(v.pipe(v.number(), v.minValue(1)), 1),
        since: v.optional(v.date()),
        sizes: v.optional(v.array(v.picklist(['s']))),
      }),
    ],
  ])("of %s refines the route's types, and has the last word", async (_, params, query) => {
    const { parse } = await serve()
    const read = (url: string) => parse('/shop/:id', url, { params, query })
    expect(read('/shop/9?zip=01234&page=3&sizes=s&since=2026-01-31&sale=on')).toEqual({
      params: { id: 9 },
      query: { zip: '01234', page: 3, sizes: ['s'], since: new Date('2026-01-31') },
    })
    for (const page of ['0', 'x', '', '2&page=3'])
      expect(read(`/shop/1?page=${page}`).query).toEqual({ zip: '0', page: 1 })
    expect(read('/shop/10?sizes=s&sizes=m').issues).toStrictEqual([
      { message: expect.stringContaining('9'), path: ['params', 'id'] },
      { message: expect.stringContaining('"s"'), path: ['query', 'sizes', 1] },
    ])
    expect(read('/shop/1?zip=%').issues).toEqual([
      { message: 'Expected valid encoding for "zip"', path: ['query', 'zip'] },
    ])
  })

  test('is given the values as the types read them, else as it describes them, else as text', async () => {
    const { parse } = await serve()
    const given = (pattern: string, url: string) => parse(pattern, url, { params: spy, query: spy })
    expect(given('/shop/:id', '/shop/1?page=2&sizes=s&other=1')).toEqual({
      params: { id: 1 },
      query: { page: 2, sizes: ['s'] },
    })
    expect(given('/odd/:id', '/odd/1?page=2&range=1&range=2')).toEqual({
      params: { id: '1' },
      query: { page: '2', range: ['1', '2'] },
    })

    const query = z.object({
      zip: z.string(),
      code: z.union([z.number(), z.string()]),
      page: z.int().catch(1),
      limit: z.union([z.literal('all'), z.literal([10, 20])]),
      tags: z.array(z.string()),
      ids: z.array(z.number()),
      range: z.tuple([z.number(), z.number()]),
      sale: z.boolean().nullable(),
      size: z.number().nullable(),
      since: z.coerce.date(),
      any: z.unknown(),
    })
    const url =
      '/find?zip=01234&code=662E41&page=2&limit=20&tags=a&range=1&range=2&sale=on&since=2026-01-31&any=3&any=4'
    expect(parse('/find', url, { query })).toEqual({
      params: {},
      query: {
        zip: '01234',
        code: '662E41',
        page: 2,
        limit: 20,
        tags: ['a'],
        ids: [],
        range: [1, 2],
        sale: true,
        size: null,
        since: new Date('2026-01-31'),
        any: ['3', '4'],
      },
    })
    expect(parse('/find', '/find?a=1', { query: z.record(z.string(), z.number()) }).query).toEqual({ a: 1 })
    expect(parse('/user/:id', '/user/1', { params: z.object({ id: z.number() }) }).params).toEqual({ id: 1 })
    expect(parse('/docs/*page', '/docs/a/b', { params: z.object({ page: z.array(z.string()) }) }).params).toEqual({
      page: ['a', 'b'],
    })
    expect(parse('/shop/:id', '/shop/1?more=2', { query: z.object({ more: z.number() }) }).query).toEqual({ more: 2 })
    expect(
      parse('/find', '/find?page=2', { query: v.object({ page: v.pipe(v.string(), v.toNumber()) }) }).query,
    ).toEqual({ page: 2 })
  })

  test("that replaces the route's type finds its own keys, and no other key reaches it", async () => {
    const { parse } = await serve()
    const read = (query: unknown) => parse('/shop/:id', '/shop/1?q=a&tags=b&tags=c&page=2&utm=x&bad=%', { query })
    for (const query of [
      z.strictObject({ q: z.string(), tags: z.array(z.string()), page: z.number() }),
      v.strictObject({ q: v.string(), tags: v.array(v.string()), page: v.number() }),
      v.looseObject({ q: v.string(), tags: v.array(v.string()) }),
    ])
      expect(read(query).query).toStrictEqual({ q: 'a', tags: ['b', 'c'], page: 2 })
    expect(read(z.object({ q: z.string() })).query).toStrictEqual({ q: 'a' })
    expect(read(undefined).issues).toMatchObject([{ path: ['query', 'zip'] }])
  })

  test('that is async is awaited, and one that throws gives an issue', async () => {
    const { parse } = await serve()
    const slow = [
      z.object({ a: z.string().refine(async (text) => text === 'yes') }),
      v.objectAsync({
        a: v.pipeAsync(
          v.string(),
          v.checkAsync(async (text) => text === 'yes'),
        ),
      }),
    ]
    for (const query of slow) {
      expect(await parse('/find', '/find?a=yes', { query })).toEqual({ params: {}, query: { a: 'yes' } })
      expect((await parse('/find', '/find?a=no', { query })).issues).toMatchObject([{ path: ['query', 'a'] }])
      expect(parse('/find', '/find?a=yes', { query }).issues[0].message).toContain('await')
    }
    const throwing = [
      z.object({ a: z.string().transform((text) => JSON.parse(text)) }),
      v.object({ a: v.pipe(v.string(), v.transform(JSON.parse)) }),
    ]
    for (const query of throwing) {
      expect(parse('/find', '/find?a={', { query }).issues).toHaveLength(1)
      expect((await parse('/find', '/find?a={', { query })).issues[0].message).toContain('SyntaxError')
    }
  })
})
