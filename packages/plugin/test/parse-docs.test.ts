import fs from 'node:fs'
import path from 'node:path'
import { renderToStaticMarkup } from 'react-dom/server'
import { expect, test } from 'vitest'
import { createApp, REACT, repository, tsconfig } from '../../../test/support/app.ts'
import { startVite } from '../../../test/support/vite.ts'

const page = fs.readFileSync(path.join(repository, 'docs/parse.md'), 'utf8')
const section = page.split(/^## /m).find((each) => each.startsWith('In a framework'))!
const examples = new Map(
  Array.from(section.matchAll(/^```tsx?\n(\/\/ (\S+).*?)^```/gms), ([, code, file]) => [file!, code!]),
)

const statusOf = (run: () => unknown) => {
  try {
    return run()
  } catch (response) {
    return (response as Response).status
  }
}

const CASES = [
  {
    file: 'app/routes/store.$id.tsx',
    options: { convention: 'react-router', dir: 'app/routes' },
    run: ({ loader }: any, url: URL) => statusOf(() => loader({ request: new Request(url) })),
    expected: [{ store: 7, offset: 20 }, 400],
  },
  {
    file: 'src/routes/store/[id]/+page.ts',
    options: { convention: 'sveltekit', dir: 'src/routes' },
    run: ({ load }: any, url: URL) => load({ url }),
    expected: [{ store: 7, offset: 20 }, { problem: 'Expected number for "page"' }],
  },
  {
    file: 'app/store/[id]/page.tsx',
    options: { convention: 'next-app', dir: 'app' },
    run: async ({ default: Page }: any, url: URL) => {
      const searchParams = Promise.resolve(Object.fromEntries(url.searchParams))
      return renderToStaticMarkup(await Page({ params: Promise.resolve({ id: '7' }), searchParams }))
    },
    expected: ['<a href="/store/7?page=3">Next page</a>', '<p>Expected number for &quot;page&quot;</p>'],
  },
] as const

test('each example for a framework has a case here', () => {
  expect([...examples.keys()]).toEqual(CASES.map(({ file }) => file))
})

test.each(CASES)('the example $file compiles, and reads its URL', async ({ file, options, run, expected }) => {
  const app = createApp({
    [file]: examples.get(file)!,
    'package.json': JSON.stringify({ type: 'module', typedPaths: options }),
    'tsconfig.json': tsconfig({}, ['**/*']),
  }).link(...REACT, 'react-router')
  expect(await app.typeErrors('typescript-7')).toBe('')
  const { server } = await startVite(app)
  const module = await server.ssrLoadModule(app.path(file))
  const urls = ['2', '2nd'].map((each) => new URL(`https://shop.test/store/7?page=${each}`))
  expect(await Promise.all(urls.map((url) => run(module, url)))).toEqual(expected)
})
