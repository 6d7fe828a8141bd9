import fs from 'node:fs'
import path from 'node:path'
import { expect, test } from 'vitest'
import { OPTION_CHECKS } from '../packages/plugin/src/options/validate.ts'
import { LIMITS } from '../packages/plugin/src/support/limits.ts'
import { createApp, manifest, REACT, repository, routeFiles, tsconfig, viteConfig } from './support/app.ts'
import { startVite } from './support/vite.ts'

const docs = fs.readdirSync(path.join(repository, 'docs'), { recursive: true, encoding: 'utf8' })
const names = [
  'README.md',
  'CONTRIBUTING.md',
  ...docs.filter((name) => name.endsWith('.md')).map((name) => `docs/${name}`),
]
const pages = new Map(
  names.map((name) => [name.replaceAll(path.sep, '/'), fs.readFileSync(path.join(repository, name), 'utf8')]),
)

/** Each example names its file in its first line. Those that need an app of their own are tested in one. */
const examples = [...pages]
  .filter(([name]) => !name.startsWith('docs/frameworks/') && name !== 'docs/getting-started.md')
  .map(([, text]) => text.replace(/^## In a framework$.*?(?=^## )/ms, ''))
  .flatMap((text) => [...text.matchAll(/^```(?:tsx?|vue)\n(.*?)^```/gms)])
  .map(([, code]) => ({ file: /^(?:\/\/|<!--) (\S+)/.exec(code!)![1]!, code: code! }))
const configs = examples.filter(({ file }) => file === 'vite.config.ts')
const sources = examples.filter((example) => !configs.includes(example))

const createExampleApp = () =>
  createApp({
    ...routeFiles('index.ts', 'about.ts', 'user/[id].ts'),
    ...Object.fromEntries(sources.map(({ file, code }) => [file, code])),
    ...Object.fromEntries(configs.map(({ code }, index) => [`src/config${index}.ts`, code])),
    'package.json': manifest('react', 'vue'),
    'vite.config.js': viteConfig('{ dataTypes: true }'),
    'tsconfig.json': tsconfig(),
  }).link(...REACT, 'typed-paths', 'react-router', 'vite', 'vue', 'vue-router', 'zod')

test('every example compiles', async () => {
  const app = createExampleApp()
  expect(await app.typeErrors()).toBe('')
  expect(await app.tool('vue-tsc', 'bin/vue-tsc.js')).toMatchObject({ status: 0, stdout: '' })
})

test("the README's examples build", async () => {
  const own = sources.filter(({ code }) => pages.get('README.md')!.includes(code))
  const app = createExampleApp().write({
    'src/all.js': own.map(({ file }, index) => `export * as example${index} from '../${file}'`).join('\n'),
  })
  expect(own.length).toBeGreaterThan(0)
  expect(await app.tool('vite', 'bin/vite.js', 'build', '--ssr', 'src/all.js')).toMatchObject({ status: 0 })
})

test('every result that an example shows is the real one', async () => {
  const app = createExampleApp()
  const { server } = await startVite(app)
  const results: string[][] = []
  for (const { file, code } of sources.filter((source) => source.file.endsWith('.ts'))) {
    const recording = code
      .replace(/^\/\/ @ts-expect-error.*\n.*/gm, '')
      .replace(/^(?:export const \w+ = )?(.+) \/\/ ('.*')$/gm, 'results.push([$1, $2])')
    app.write({ [`run/${file}`]: `export const results = []\n${recording}` })
    results.push(...(await server.ssrLoadModule(`/run/${file}`)).results)
  }
  expect(results.length).toBeGreaterThan(10)
  expect(results.map(([actual]) => actual)).toEqual(results.map(([, shown]) => shown))
})

test("the example of a user's own convention reads the file that it names", async () => {
  const { code } = configs.find((config) => config.code.includes('function convention'))!
  expect(
    await createApp({ 'vite.config.ts': code, 'pages/user/@id/+Page.tsx': '', 'pages/user/Card.tsx': '' }).routes(),
  ).toEqual({ userById: '/user/:id' })
})

test('every option and limit is documented', () => {
  for (const option of Object.keys(OPTION_CHECKS)) expect(pages.get('docs/options.md')).toContain(`| \`${option}`)
  for (const limit of Object.values(LIMITS))
    expect(pages.get('docs/troubleshooting.md')).toContain(`| ${limit.toLocaleString('en-US')} `)
})

test('every link between the pages leads to a page and a heading', () => {
  for (const [name, text] of pages) {
    for (const [, target, anchor] of text.matchAll(/\]\(([\w/.-]+\.md)(?:#([\w-]+))?\)/g)) {
      const headings = pages.get(path.posix.join(name, '..', target!))?.match(/(?<=^#+ ).+/gm) ?? []
      const anchors = headings.map((heading) =>
        heading
          .toLowerCase()
          .replace(/[^\w -]/g, '')
          .replaceAll(' ', '-'),
      )
      expect(anchors, `${target} in ${name}`).toContain(anchor ?? anchors[0] ?? 'a page')
    }
  }
})
