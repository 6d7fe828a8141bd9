import fs from 'node:fs'
import path from 'node:path'
import { expect, test } from 'vitest'
import { FRAMEWORKS } from '../packages/plugin/src/frameworks/index.ts'
import { parseScript } from '../packages/plugin/src/source/parse-script.ts'
import { repository } from './support/app.ts'

const ORDER = ['support', 'source', 'frameworks', 'table', 'options', 'emit', 'project', 'links', 'hosts', 'cli']

test.each(ORDER)("the plugin's %s folder imports only the folders before it", (folder) => {
  const source = path.join(repository, 'packages/plugin/src')
  const files = fs.readdirSync(path.join(source, folder), { recursive: true, encoding: 'utf8' })
  const imported = files
    .filter((file) => file.endsWith('.ts') && !file.endsWith('.test.ts'))
    .flatMap(
      (file) => fs.readFileSync(path.join(source, folder, file), 'utf8').match(/(?<='(?:\.\.\/)+)\w+(?=\/)/g) ?? [],
    )
  expect(imported.filter((other) => ORDER.indexOf(other) > ORDER.indexOf(folder))).toEqual([])
})

/** How code names a framework where its name alone will not do. `next` is a word too, and `.astro` a file format. */
const SPELLINGS: Record<string, RegExp> = {
  next: /['"`]next['"`/.-]|\bnext(?:Url|App|Pages)|\bNext(?:[A-Z]|'s|\.js)|\b_+next|NEXT/,
  astro: /\bAstro\b|astro[.:]config|\b_astro/,
  sveltekit: /svelte.?kit|@sveltejs\/kit|\$app\//i,
  'solid-router': /solid.{0,5}router/i,
  'solid-start': /solid.{0,3}start/i,
  'react-router': /react.?router|remix/i,
}

/** Where a framework may be named besides its own files, the list, and the folders of those that supersede it. */
const EXCEPTIONS: Record<string, string[]> = {
  // A `routes.ts` may call that package.
  'remix-flat-routes': ['plugin/src/frameworks/react-router/'],
  // SolidStart's base is that of this router.
  'solid-router': ['plugin/src/frameworks/solid-start/'],
  // The dialects of `patternFor` are public names.
  // TanStack's package is called `@tanstack/react-router`.
  'react-router': ['runtime/src/dialects/', 'plugin/src/frameworks/tanstack/redirect.ts'],
  'vue-router': ['runtime/src/dialects/'],
}

/** The source files of both packages, each with its code and without its comments. */
const sources = ['plugin/src', 'runtime/src'].flatMap((folder) =>
  fs
    .readdirSync(path.join(repository, 'packages', folder), { recursive: true, encoding: 'utf8' })
    .filter((name) => name.endsWith('.ts') && !name.endsWith('.test.ts'))
    .map((name) => {
      const file = `${folder}/${name.replaceAll(path.sep, '/')}`
      const text = fs.readFileSync(path.join(repository, 'packages', file), 'utf8')
      const { comments } = parseScript(text, 'ts')
      return {
        file,
        code: comments.reduceRight((rest, { start, end }) => rest.slice(0, start) + rest.slice(end), text),
      }
    }),
)

test.each(FRAMEWORKS.map(({ name }) => name))('no code names %s but its own', (name) => {
  const spelling = SPELLINGS[name] ?? new RegExp(name.replaceAll('-', '.?'), 'i')
  const owners = FRAMEWORKS.filter((each) => each.name === name || each.supersedes?.includes(name))
  const allowed = [
    ...owners.map((each) => `plugin/src/frameworks/${each.name}/`),
    `plugin/src/${name}.ts`,
    `plugin/src/hosts/integrations/${name}`,
    'plugin/src/frameworks/index.ts',
    ...(EXCEPTIONS[name] ?? []),
  ]
  const naming = sources.filter(({ code }) => spelling.test(code)).map(({ file }) => file)
  expect(naming.filter((file) => file.startsWith(`plugin/src/frameworks/${name}/`))).not.toEqual([])
  expect(naming.filter((file) => !allowed.some((start) => file.startsWith(start)))).toEqual([])
})
