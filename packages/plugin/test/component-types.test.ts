import { expect, test } from 'vitest'
import { createApp, manifest, tsconfig } from '../../../test/support/app.ts'

test("vue-tsc enforces a .vue route's types, and those of Vue's Link", async () => {
  const bad = [
    `<Link href="/nowhere" />`,
    `<Link href="/user/:id" />`,
    `<Link href="/user/:id" :params="{ id: '1' }" />`,
    `<Link href="/user/:id" :params="{ id: 1, extra: 1 }" />`,
    `<Link href="/user/:id" class="a" />`,
    `<Link :href="paths.user" class="a" />`,
    `<Nav href="/user/:id" />`,
    `<Nuxt href="/about" :prefetch="1" />`,
    `<Nav href="/about" :replace="1" />`,
    `{{ paths.user({ id: '1' }) }}`,
  ]
  const app = createApp({
    'package.json': manifest('vue'),
    'src/routes/about.vue': '<template><p /></template>',
    'src/routes/user/[id].vue':
      '<script lang="ts">export type PathParams = { id: number }</script>\n<script setup lang="ts"></script>',
    'tsconfig.json': tsconfig({ jsx: 'preserve' }),
    'src/App.vue': `<script setup lang="ts">
      import * as paths from 'virtual:paths'
      import { Link, makeLinkComponent } from 'virtual:paths/vue'
      import type { DefineSetupFnComponent } from 'vue'
      import { RouterLink } from 'vue-router'
      const Nav = makeLinkComponent({ component: RouterLink, hrefProp: 'to' })
      // As Nuxt declares its link.
      declare const NuxtLink: (new <Custom extends boolean = false>(props: { to?: string; prefetch?: boolean; custom?: Custom }) =>
        InstanceType<DefineSetupFnComponent<typeof props>>) & Record<string, any>
      const Nuxt = makeLinkComponent({ component: NuxtLink, hrefProp: 'to' })
      </script>
      <template>
        <Link :href="paths.user" :params="{ id: 1 }" class="a" /><Nuxt href="/about" prefetch />
        <Link href="/about" class="a" target="_blank">{{ paths.user({ id: 1 }) }}</Link>
        <Link href="/user/:id" :params="{ id: 1 }" :query="{ a: 1 }" hash="top" />
        <Link href="https://example.com" external />
        <Nav href="/about" replace />\n${bad.join('\n')}</template>`,
  }).link('vue', 'vue-router')
  await app.cli('generate')
  const { stdout } = await app.tool('vue-tsc', 'bin/vue-tsc.js')
  expect([...stdout.matchAll(/^\S+?\((\d+),/gm)].map(([, line]) => Number(line))).toEqual(
    bad.map((_, index) => 18 + index),
  )
})

test("svelte-check enforces the types in a .svelte route's module script", async () => {
  const app = createApp({
    'src/routes/user/[id].svelte': '<script module lang="ts">export type PathParams = { id: number }</script>',
    'tsconfig.json': tsconfig(),
    'src/App.svelte': `<script lang="ts">import * as paths from 'virtual:paths'</script>\n{paths.user({ id: 1 })}\n{paths.user({ id: '1' })}`,
  }).link('svelte')
  await app.cli('generate')
  const { stdout } = await app.tool('svelte-check', 'bin/svelte-check', '--output', 'machine')
  expect(stdout.match(/ERROR ".*/g)).toEqual([
    expect.stringMatching(/App.svelte" 3:.*'string' is not assignable to type 'number'/),
  ])
})
