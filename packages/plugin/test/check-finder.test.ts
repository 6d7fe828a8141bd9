import { describe, expect, test } from 'vitest'
import { createApp, viteConfig } from '../../../test/support/app.ts'
import { check, deadIn, markedDead, ROUTES } from './check-command.ts'

describe('the finder reads', () => {
  test.each([
    [
      'a.tsx',
      `// <a href="/comment">
      const text = '/text', ok = { path: '/path', [href]: '/computed' }, sum = { href: '/lessons/' + id }
      const nav = [{ href: '/dead1' }, { 'to': a ? '/dead2' : b || \`/dead3\` }, { action: '/dead4' as const }]
      navigate('/dead5'); redirect(303, '/dead6'); res.redirect('/dead7'); goto('/dead8'); router?.push('/dead9')
      this.$router.replace({ path: '/dead10' }); useRouter().push('/dead11'); window.location.href = '/dead12'
      list.push('/list'); text.replace('/a', '/b'); fetch('/fetch'); navigate(tag\`/tagged\`)
      export default <form action="/dead13"><a href={'/dead14'} title="/title" /><a href="//cdn.example" /><a href="relative" /></form>`,
    ],
    ['a.ts', `const a = <string>b; @Component({ href: '/dead1' }) export class A { go() { navigate('/dead2') } }`],
    ['a.js', `const é = '😀'; export default <a href="/dead1" />`],
    ['a.cjs', `if (a) return\nres.redirect('/dead1')`],
    [
      'a.vue',
      `<template><!-- <a href="/comment"> --><a href="/dead1">é '/text'</a><RouterLink :to="a ? '/dead2' : { path: '/dead3' }" />
        <b @click="a(); $router.push('/dead4')" v-for="x in [{ to: '/dead5' }]" v-bind="{ href: '/dead6' }">{{ goto('/dead7') }}</b></template>
      <script setup lang="ts">const a: string = navigateTo('/dead8')</script><style>a[href="/style"] {}</style>`,
    ],
    [
      'a.svelte',
      `<script lang="ts">const a: number = goto('/dead1')</script><!-- <a href="/comment"> -->
      {#if a > 1}<a href="/dead2">é</a>{:else}<Nav to={a ? '/dead3' : b} items={[{ href: '/dead4' }]} onclick={() => goto('/dead5')} />{/if}
      <a href="/lessons/{a}/edit">x</a>\n<style lang="scss">$a: 1; // b</style>`,
    ],
    [
      'a.astro',
      `---\nif (é) return Astro.redirect('/dead1')\n---\n<!-- <a href="/comment"> --><a href="/dead2">😀</a>{list.map(() => <a href={'/dead3'} />)}<script>navigate('/dead4')</script>`,
    ],
    [
      'a.html',
      `<base href="/base/"><!-- <a href="/comment"> --><a href=/dead1>a</a><template><A HREF='/dead2'></template><a href="/{{ page }}"><script>navigate('/dead3')</script>`,
    ],
  ])('%s, and only what stands where links do', async (file, source) => {
    const { findings, stderr } = await check(createApp({ ...ROUTES, [`src/${file}`]: source }))
    expect([findings.map(({ href }) => href), stderr]).toEqual([
      markedDead(source),
      expect.not.stringContaining('passed over'),
    ])
    for (const { line, column, href } of findings)
      expect(
        source
          .split('\n')
          [line - 1]!.slice(column - 1)
          .replace(/^["'`]/, ''),
      ).toMatch(new RegExp(`^${href}`))
  })

  test('the attributes and functions that the options add', async () => {
    const source = `nav.go('/dead1'); other.go('/other'); <Tab link="/dead2" />`
    expect(
      await deadIn({
        'src/a.jsx': source,
        'vite.config.js': viteConfig("{ links: { attributes: ['link'], functions: ['nav.go'] } }"),
      }),
    ).toEqual(markedDead(source))
  })

  test('no file that Git ignores, that a build made, that another package owns, or that the options exclude', async () => {
    const names = [
      'src/kept.ts',
      'src/a.gen.ts',
      'src/sub/b.gen.ts',
      'src/sub/local.ts',
      'tmp/a.ts',
      'dist/a.js',
      '.next/a.js',
      'public/a.js',
      'site/a.ts',
      'legacy/a.ts',
    ]
    const files = Object.fromEntries(names.map((name) => [name, `navigate('/in/${name}')`]))
    const config = {
      '.gitignore': '/tmp\r\n*.gen.ts\r\n',
      'src/sub/.gitignore': 'local.ts\n!b.gen.ts',
      'site/package.json': '{}',
      'vite.config.js': viteConfig("{ links: { exclude: ['legacy'] } }"),
    }
    expect(await deadIn({ ...files, ...config })).toEqual(['/in/src/kept.ts', '/in/src/sub/b.gen.ts'])
  })
})
