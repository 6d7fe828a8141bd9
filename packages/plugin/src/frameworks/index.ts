import { astro } from './astro/index.ts'
import type { Convention } from './convention.ts'
import { files } from './files/convention.ts'
import type { Framework } from './framework.ts'
import { next } from './next/index.ts'
import { nuxt } from './nuxt/index.ts'
import { reactRouter } from './react-router/index.ts'
import { remixFlatRoutes } from './remix-flat-routes/index.ts'
import { solidRouter } from './solid-router/index.ts'
import { solidStart } from './solid-start/index.ts'
import { sveltekit } from './sveltekit/index.ts'
import { tanstack } from './tanstack/index.ts'
import { vueRouter } from './vue-router/index.ts'
import { wouter } from './wouter/index.ts'

export const FRAMEWORKS: readonly Framework[] = [
  reactRouter,
  remixFlatRoutes,
  sveltekit,
  next,
  tanstack,
  nuxt,
  vueRouter,
  astro,
  solidStart,
  solidRouter,
  wouter,
]

/** Routers whose routes are not read. They are known only so that a message can name them. */
export const UNREAD_ROUTERS: readonly { name: string; packages: readonly string[] }[] = Object.entries({
  Analog: ['@analogjs/router'],
  Angular: ['@angular/router', '@uirouter/angular', '@uirouter/angularjs', 'angular-route'],
  Aurelia: ['aurelia-router', '@aurelia/router'],
  Docusaurus: ['@docusaurus/core'],
  Ember: ['ember-source'],
  'Expo Router': ['expo-router'],
  Gatsby: ['gatsby'],
  Inertia: ['@inertiajs/react', '@inertiajs/vue3', '@inertiajs/svelte'],
  Mithril: ['mithril'],
  Navigo: ['navigo'],
  'page.js': ['page'],
  'preact-iso': ['preact-iso'],
  'preact-router': ['preact-router'],
  Qwik: ['@builder.io/qwik-city', '@qwik.dev/router'],
  'Reach Router': ['@reach/router', '@gatsbyjs/reach-router'],
  Redwood: ['@redwoodjs/router'],
  Routify: ['@roxi/routify'],
  Sapper: ['sapper'],
  'svelte-routing': ['svelte-routing', 'svelte-navigator'],
  'svelte-spa-router': ['svelte-spa-router'],
  tinro: ['tinro'],
  Umi: ['umi', '@umijs/max'],
  'Vaadin Router': ['@vaadin/router'],
  Vike: ['vike', 'vite-plugin-ssr'],
  VitePress: ['vitepress'],
  Waku: ['waku'],
}).map(([name, packages]) => ({ name, packages }))

/** The built-in conventions. */
export type ConventionName =
  | 'files'
  | 'react-router'
  | 'remix-flat-routes'
  | 'sveltekit'
  | 'next-app'
  | 'next-pages'
  | 'tanstack'
  | 'nuxt'
  | 'vue-router'
  | 'astro'
  | 'solid-start'

export const CONVENTIONS = Object.fromEntries(
  [files, ...FRAMEWORKS.flatMap(({ fileRouting }) => fileRouting.map(({ convention }) => convention))].map((each) => [
    each.name,
    each,
  ]),
) as Record<ConventionName, Convention>

/** The framework that a convention belongs to, by the convention's name. */
export function frameworkOf(name: string | undefined): Framework | undefined {
  return FRAMEWORKS.find(({ fileRouting }) => fileRouting.some(({ convention }) => convention.name === name))
}

/** The package of the framework that brings a view library along. */
export function packageThatBrings(library: NonNullable<Framework['brings']>): string {
  return FRAMEWORKS.find(({ brings }) => brings === library)!.packages[0]!
}
