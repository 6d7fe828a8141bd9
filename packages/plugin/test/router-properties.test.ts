import fc from 'fast-check'
import { matchRoutes } from 'react-router'
import { expect, test } from 'vitest'
import { createMemoryHistory, createRouter } from 'vue-router'
import { emptyApp, manifest } from '../../../test/support/app.ts'
import { runs } from '../../../test/support/properties.ts'
import { pathMaker } from '../src/support/grammar.ts'
import { readApp } from './read-app.ts'

/** In `parts`, each `N` becomes a number that no other route has, so that no route hides another. */
interface Tree {
  parts: string[]
  flag: boolean
  isAbsolute: boolean
  /** How its list of children is written. */
  style: number
  children: Tree[]
}

const trees = (parts: string[], ends: string[]) =>
  fc.letrec<{ list: Tree[] }>((tie) => ({
    list: fc.oneof(
      { maxDepth: 3, depthSize: 'xlarge' },
      fc.constant([]),
      fc.array(
        fc
          .record({
            start: fc.array(fc.constantFrom(...parts), { maxLength: 2 }),
            end: fc.subarray(ends, { maxLength: 1 }),
            flag: fc.boolean(),
            isAbsolute: fc.boolean(),
            style: fc.nat(4),
            children: tie('list'),
          })
          .map(({ start, end, ...rest }) => ({ ...rest, parts: [...start, ...(rest.children.length > 0 ? [] : end)] })),
        { minLength: 1, maxLength: 3 },
      ),
    ),
  })).list

/** Each route stands on a line of its own, after a comment with its id. */
function write(routes: any[], asElements = false): string {
  const items = routes.map(({ children, style, id, ...fields }) => {
    const value = (each: unknown) =>
      typeof each === 'string' && style === 1
        ? `${JSON.stringify(each.slice(0, 2))} + ${JSON.stringify(each.slice(2))}`
        : JSON.stringify(each)
    const entries = Object.entries(fields)
    if (asElements)
      return `\n{/* ${id} */}<Route ${entries.map(([key, each]) => `${key}={${value(each)}}`).join(' ')}>${write(children ?? [], true)}</Route>`
    const own = entries.map(([key, each]) => `${key}: ${value(each)}`)
    const object = `\n/* ${id} */ { ${[...own, ...(children ? [`children: ${write(children)}`] : [])].join(', ')} }`
    return [object, object, `...[${object}]`, `...(maybe ? [${object}] : [])`, `...[${object}].map((each) => each)`][
      style
    ]
  })
  return asElements ? items.join('') : `[${items.join(',')}]`
}

/** Reads the text, and gives each URL that can be built with the ids of the routes that declare its pattern. */
async function urlsOf(app: ReturnType<typeof emptyApp>, text: string) {
  const { routes, warnings } = await readApp(app.write({ 'src/router.tsx': text }))
  expect(warnings.filter((each) => !each.includes('wants the name'))).toEqual([])
  const lines = text.split('\n')
  return routes.flatMap(({ pattern, params, entries, trailingSlash }) => {
    const ids = entries.map(({ line }) => /\/\* (\w+) \*\//.exec(lines[line! - 1]!)![1])
    return [params, params.filter(({ optional }) => !optional)].map((given) => {
      const values = Object.fromEntries(given.map(({ sigil, text: name }) => [name, sigil === '*' ? '7/8' : '42']))
      return { ids, values, url: (pathMaker({ trailingSlash })(pattern as any) as any)(values) as string }
    })
  })
}

const flatten = (routes: any[]): any[] => routes.flatMap((route) => [route, ...flatten(route.children ?? [])])

test('each URL that is built from a tree of routes matches the same route in React Router, and none is left out', async () => {
  const app = emptyApp().write({ 'package.json': manifest('react-router') })
  const arbitrary = trees(['a', 'b.c', ':pN', ':pN.json', 'oN?'], [':pN?', '*'])
  await fc.assert(
    fc.asyncProperty(arbitrary, fc.boolean(), async (tree, asElements) => {
      let count = 0
      const toRoutes = (level: Tree[], parent: string): any[] =>
        level.map(({ parts, flag, isAbsolute, style, children }, index) => {
          const id = `r${++count}`
          const own = [id, ...parts].map((part) => part.replace('N', () => String(++count))).join('/')
          const common = { id, style, element: 'page' }
          if (flag && children.length > 0)
            return {
              ...common,
              children: toRoutes(
                children.map((each) => ({ ...each, flag: false })),
                parent,
              ),
            }
          if (flag && index === 0) return { ...common, index: true }
          const path = isAbsolute && !parent.includes('?') ? `${parent}/${own}` : own
          return { ...common, path, ...(children.length > 0 && { children: toRoutes(children, `${parent}/${own}`) }) }
        })
      const routes = [{ id: 'root', style: 0, path: '/', element: 'page', children: toRoutes(tree, '') }]
      const code = asElements ? `<Routes>${write(routes, true)}</Routes>` : `createBrowserRouter(${write(routes)})`
      const urls = await urlsOf(app, `import { createBrowserRouter, Route, Routes } from 'react-router';\n${code}`)
      for (const { ids, values, url } of urls) {
        const { route, params } = matchRoutes(routes, url)!.at(-1)!
        expect(ids).toContain(route.id)
        expect(Object.values(params).filter(Boolean)).toEqual(Object.values(values))
      }
      const declared = flatten(routes).filter((route) => route.index || route.path)
      expect(new Set(urls.flatMap(({ ids }) => ids))).toEqual(new Set(declared.map(({ id }) => id)))
    }),
    runs(60),
  )
})

test('and in Vue Router', async () => {
  const app = emptyApp().write({ 'package.json': manifest('vue-router') })
  const arbitrary = trees(
    ['a', 'b\\:c', ':pN', ':pN(\\d+)', 'v-:pN', ':pN-:qN', ':pN([^/]+)'],
    [':pN?', ':pN+', ':pN*', ':pN(.*)', ':pN(.*)*', ':pN(\\d+)+', 'x:pN(.*)', ''],
  )
  await fc.assert(
    fc.asyncProperty(arbitrary, fc.boolean(), async (tree, strict) => {
      let count = 0
      const toRoutes = (level: Tree[], isTop: boolean, hasParams: boolean): any[] =>
        level.map(({ parts, flag, isAbsolute, style, children }, index) => {
          const id = `r${++count}`
          const own = [id, ...parts].map((part) => part.replaceAll('N', () => String(++count))).join('/')
          const path = isTop || (isAbsolute && !hasParams) ? `/${own}` : flag && index === 0 ? '' : own
          const below = toRoutes(children, false, hasParams || path.includes(':'))
          const page = flag && below.length > 0 ? {} : { component: {}, meta: { id } }
          return { id, style, path, ...page, children: below }
        })
      const routes = toRoutes(
        [{ parts: [], flag: false, isAbsolute: true, style: 0, children: [] }, ...tree],
        true,
        false,
      )
      const router = createRouter({ history: createMemoryHistory(), routes, strict })
      const urls = await urlsOf(
        app,
        `import { createRouter } from 'vue-router'\ncreateRouter({ strict: ${strict}, routes: ${write(routes)} })`,
      )
      for (const { ids, values, url } of urls) {
        const { matched, params } = router.resolve(url)
        expect(ids).toContain(matched.at(-1)?.meta.id)
        const given = Object.entries(params).map(([name, value]) => [name, [value].flat().join('/')])
        expect(Object.fromEntries(given.filter(([, value]) => value))).toEqual(values)
      }
      expect(new Set(urls.flatMap(({ ids }) => ids))).toEqual(new Set(router.getRoutes().map(({ meta }) => meta.id)))
    }),
    runs(60),
  )
})
