import { astro } from './astro/convention.ts'
import type { Convention } from './convention.ts'
import { files } from './files/convention.ts'
import { nextApp } from './next/app-convention.ts'
import { nextPages } from './next/pages-convention.ts'
import { nuxt } from './nuxt/convention.ts'
import { reactRouter } from './react-router/convention.ts'
import { remixFlatRoutes } from './remix-flat-routes/convention.ts'
import { solidStart } from './solid-start/convention.ts'
import { sveltekit } from './sveltekit/convention.ts'
import { tanstack } from './tanstack/convention.ts'
import { vueRouter } from './vue-router/convention.ts'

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
