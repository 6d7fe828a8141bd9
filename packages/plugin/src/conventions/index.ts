import { astro } from './astro.ts'
import type { Convention } from './convention.ts'
import { files } from './files.ts'
import { nextApp } from './next-app.ts'
import { nextPages } from './next-pages.ts'
import { nuxt } from './nuxt.ts'
import { reactRouter } from './react-router.ts'
import { remixFlatRoutes } from './remix-flat-routes.ts'
import { solidStart } from './solid-start.ts'
import { sveltekit } from './sveltekit.ts'
import { tanstack } from './tanstack.ts'
import { vueRouter } from './vue-router.ts'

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

export const CONVENTIONS: Record<ConventionName, Convention> = {
  files,
  'react-router': reactRouter,
  'remix-flat-routes': remixFlatRoutes,
  sveltekit,
  'next-app': nextApp,
  'next-pages': nextPages,
  tanstack,
  nuxt,
  'vue-router': vueRouter,
  astro,
  'solid-start': solidStart,
}
