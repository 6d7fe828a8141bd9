import { describe, expect, test } from 'vitest'
import { dataRouter, react, vue } from './router-apps.ts'

describe('what cannot be known gets one warning, and a prefix that is not checked', () => {
  const PLUGIN = "import { routes } from './routes'\n"
  const withList = (plugin: string) =>
    react({
      ...dataRouter("[{ path: 'a' }, { path: 'x', children: [...routes] }]", "import { routes } from './routes'"),
      'src/routes.ts': 'export const routes = []',
      'src/plugin.ts': PLUGIN + plugin,
    })
  const withAdder = (plugin: string) =>
    vue("[{ path: '/a', name: 'a' }, { path: '/x', name: 'x' }]", '', { 'src/plugin.ts': `\n${plugin}` })
  const withPatch = (body: string) =>
    react(dataRouter("[{ path: 'a' }, { id: 'x', path: 'x' }]", '', `{ patchRoutesOnNavigation: ${body} }`))

  test.each([
    [
      'children from a server',
      () => react(dataRouter("[{ path: 'a' }, { path: 'x', children: await load() }]")),
      'router.tsx',
      '/x',
    ],
    [
      'a path with a hole',
      () => react(dataRouter("[{ path: 'a' }, { path: `x/p-${id}/y`, children: [{ path: z }] }]")),
      'router.tsx',
      '/x',
    ],
    [
      'a list from a package',
      () => react(dataRouter("[{ path: 'a' }, ...more]", "import { more } from 'kit'")),
      'router.tsx',
      '/',
    ],
    [
      'a route below itself',
      () => react(dataRouter("[{ path: 'a' }, x]", "\nconst x = { path: 'x', get children() { return [x] } }")),
      'router.tsx',
      '/x',
    ],
    ['addRoute in a loop', () => withAdder('for (const each of await load()) router.addRoute(each)'), 'plugin.ts', '/'],
    ['addRoute as a callback', () => withAdder('more.forEach(router.addRoute)'), 'plugin.ts', '/'],
    [
      'addRoute below a name',
      () => withAdder("list.forEach((id) => router.addRoute('x', { path: `p/${id}` }))"),
      'plugin.ts',
      '/x/p',
    ],
    ['patchRoutesOnNavigation', () => withPatch("async ({ patch }) => patch('x', await load())"), 'router.tsx', '/x'],
    ['a patcher from elsewhere', () => withPatch('window.discover'), 'router.tsx', '/'],
    [
      'a push to a list that is mapped',
      () =>
        react({
          ...dataRouter(
            "[{ path: 'a' }, { path: 'x', children: all.map(guard) }]",
            "import all from './all'; const guard = (each) => each",
          ),
          'src/all.ts': 'export default []',
          'src/plugin.ts': "import list from './all'\nlist.push(window.more)",
        }),
      'plugin.ts',
      '/x',
    ],
    [
      'a member that another module sets',
      () =>
        react({
          ...dataRouter("[{ path: 'a' }, ...Object.values(all)]", "import { all } from './all'"),
          'src/all.ts': 'export const all = {}',
          'src/plugin.ts': "import { all } from './all'\nall.b = { path: 'b', Component }",
        }),
      'plugin.ts',
      '/',
    ],
    [
      'a helper that changes the paths',
      () =>
        react(
          dataRouter(
            "move([{ path: 'a' }])",
            '\nfunction move(all) { for (const each of all) each.path = x + each.path; return all }',
          ),
        ),
      'router.tsx',
      '/',
    ],
    ['a push from another module', () => withList('routes.push(...window.more)'), 'plugin.ts', '/x'],
  ])('%s', async (_, read, file, prefix) => {
    const { patterns, warnings, served } = await read()
    expect(patterns).toContain('/a')
    expect(warnings).toEqual([
      expect.stringMatching(new RegExp(`^src/${file}:2: .* below ${prefix} are not checked.* \`routes\` option`)),
    ])
    expect(served).toEqual([`unknown ${prefix}`])
  })

  test.each([
    ['addRoute', () => withAdder("router.addRoute('x', { path: 'b', name: 'b' })")],
    ['patch', () => withPatch("({ patch }) => { patch('x', [{ path: 'b' }]) }")],
    ['a push', () => withList("routes.push({ path: 'b' })")],
  ])('but what %s plainly adds is read', async (_, read) => {
    const { patterns, warnings } = await read()
    expect([patterns.at(-1), warnings]).toEqual(['/x/b', []])
  })

  test('one unknown start of all paths is the base, and needs no warning', async () => {
    const { patterns, warnings } = await react(
      dataRouter('[\n{ path: `${BASE}/a` },\n{ path: `${BASE}/b` }]', "const BASE = window.base || ''"),
    )
    expect([patterns, warnings]).toEqual([['/a', '/b'], []])
  })

  test('routes that are written out count, though their way to the router is not known', async () => {
    const before = "const own = [{ path: '/a', element: <A /> }]; const [routes] = useState(own)"
    const { patterns, served } = await react(dataRouter('routes', before))
    expect([patterns, served]).toEqual([['/a'], ['unknown /']])
  })

  test('a file that does not parse is an error, so that the last routes stay', async () => {
    await expect(react(dataRouter("[{ path: 'a' "))).rejects.toThrow('src/router.tsx:2 does not parse')
    const afterOwn = dataRouter("[{ path: 'a' ")['src/router.tsx']!.replace(
      /^/,
      "import { guard } from './router-guard';",
    )
    await expect(react({ 'src/router.tsx': afterOwn })).rejects.toThrow('does not parse')
    const files = { ...dataRouter('[{ path: A }]', "import { A } from './urls'"), 'src/urls.ts': 'export const A = ' }
    await expect(react(files)).rejects.toThrow('src/urls.ts:1 does not parse')
  })
})
