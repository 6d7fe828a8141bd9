import express from 'express'
import { once } from 'node:events'
import { matchRoutes } from 'react-router'
import { URLPattern } from 'urlpattern-polyfill/urlpattern'
import { describe, expect, test } from 'vitest'
import { createMemoryHistory, createRouter } from 'vue-router'
import { path, patternFor, type Dialect } from '../index.ts'

/** Each real router's params for a URL, or `undefined` if its route does not take it. */
const ROUTERS: Record<Dialect, (pattern: string, url: string) => any> = {
  'react-router': (pattern, url) => matchRoutes([{ path: pattern }], url)?.[0]!.params,
  'vue-router'(pattern, url) {
    const routes = [
      { path: pattern, name: 'it', component: {} },
      { path: '/:miss(.*)*', component: {} },
    ]
    const { name, params } = createRouter({ history: createMemoryHistory(), routes }).resolve(url)
    return name === 'it' ? params : undefined
  },
  async express(pattern, url) {
    const server = express()
      .get(pattern, (request, response) => response.json(request.params))
      .listen(0, '127.0.0.1')
    await once(server, 'listening')
    try {
      const response = await fetch(`http://127.0.0.1:${server.address().port}${url}`)
      return response.ok ? await response.json() : undefined
    } finally {
      server.close()
    }
  },
  'url-pattern'(pattern, url) {
    const groups = new URLPattern({ pathname: pattern }).exec({ pathname: url })?.pathname.groups
    return (
      groups &&
      Object.fromEntries(Object.entries(groups).map(([name, value]) => [name, decodeURIComponent(value ?? '')]))
    )
  },
}

/** A pattern, sets of params for it, and the routers that cannot express it. */
const FORMS: [string, Record<string, string>[], Dialect[]][] = [
  ['/', [{}], []],
  ['/user/:id', [{ id: '1' }, { id: 'a b/ø' }], []],
  ['/café/a b', [{}], []],
  ['/a\\:b/(c)+!', [{}], []],
  ['/\\:a', [{}], ['react-router']],
  ['/star\\*', [{}], ['react-router']],
  ['/p/:post-id', [{ 'post-id': '1' }], ['vue-router', 'url-pattern']],
  ['/:lang?', [{}, { lang: 'de' }], []],
  ['/:lang?/about', [{}, { lang: 'de' }], []],
  ['/en?/help', [{}], ['vue-router']],
  ['/files/*rest', [{ rest: 'a' }, { rest: 'a b/c' }], []],
  ['/files/*rest?', [{}, { rest: 'a/b' }], []],
  ['/files/*rest/edit', [{ rest: 'a/b' }], ['react-router']],
  ['/raw/*rest.json', [{ rest: 'a/b' }], ['react-router']],
  ['/data/:id.json', [{ id: '1' }], []],
  ['/data/:id+x', [{ id: '1' }], ['vue-router']],
  ['/@:user', [{ user: 'a' }], ['react-router']],
  ['/r/:from-:to', [{ from: '1', to: '2' }], ['react-router']],
  ['/img/:{w}x:h', [{ w: '1', h: '2' }], ['react-router']],
  ['/v:version?', [{}, { version: '2' }], ['react-router']],
]

describe.each(Object.keys(ROUTERS) as Dialect[])('%s', (dialect) => {
  test.each(FORMS.filter(([, , unable]) => !unable.includes(dialect)))(
    'routes the URLs of %s',
    async (pattern, samples) => {
      const built = (path as any)(pattern)
      const written = patternFor(built, dialect)
      for (const params of samples) {
        const found = Object.entries(await ROUTERS[dialect](written, built(params)))
        const texts = found.map(([name, value]) => [name === '*' ? 'rest' : name, [value].flat().join('/')])
        expect(Object.fromEntries(texts.filter(([, value]) => value))).toEqual(params)
      }
      expect(await ROUTERS[dialect](written, '/no/such/page/here')).toBeUndefined()
    },
  )

  test.each(FORMS.filter(([, , unable]) => unable.includes(dialect)))('cannot express %s, and says so', (pattern) => {
    expect(() => patternFor(pattern, dialect)).toThrow(new RegExp(`^${dialect} cannot express .+, in /`))
  })
})

test('Express cannot express params with nothing between them', () => {
  expect(() => patternFor('/:a:b', 'express')).toThrow('two params with no text between them')
})

test('an unknown dialect is an error that lists the known ones', () => {
  expect(() => patternFor('/', 'koa' as never)).toThrow('Unknown dialect "koa". Use one of: react-router, vue-router')
})
