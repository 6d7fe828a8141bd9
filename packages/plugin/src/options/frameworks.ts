import type { ConventionName } from '../conventions/index.ts'

/** Where a framework keeps its routes, and how to tell that an app uses it. */
export interface Framework {
  convention: ConventionName
  /** The first that exists is the one. */
  folders: readonly string[]
  /** Packages that mean this file routing is in use, wherever its folder is. */
  packages: readonly string[]
  /** Packages that also work without file routing, and so count only when the usual folder is there. */
  libraries?: readonly string[]
  /** Frameworks whose packages this one brings along. */
  supersedes?: readonly ConventionName[]
}

const tanstackPackages = (kind: string): string[] =>
  ['react', 'solid', 'vue'].map((view) => `@tanstack/${view}-${kind}`)

export const FRAMEWORKS: readonly Framework[] = [
  {
    convention: 'react-router',
    folders: ['app/routes'],
    packages: ['@react-router/dev', '@react-router/fs-routes', '@remix-run/dev', '@remix-run/react'],
    libraries: ['react-router'],
  },
  {
    convention: 'remix-flat-routes',
    folders: ['app/routes'],
    packages: ['remix-flat-routes'],
    supersedes: ['react-router'],
  },
  { convention: 'sveltekit', folders: ['src/routes'], packages: ['@sveltejs/kit'] },
  { convention: 'next-app', folders: ['app', 'src/app'], packages: ['next'] },
  { convention: 'next-pages', folders: ['pages', 'src/pages'], packages: ['next'] },
  {
    convention: 'tanstack',
    folders: ['src/routes', 'app/routes'],
    packages: [
      '@tanstack/router-plugin',
      '@tanstack/router-vite-plugin',
      '@tanstack/router-cli',
      ...tanstackPackages('start'),
    ],
    libraries: tanstackPackages('router'),
  },
  { convention: 'nuxt', folders: ['app/pages', 'pages', 'src/pages'], packages: ['nuxt'], supersedes: ['vue-router'] },
  { convention: 'vue-router', folders: ['src/pages'], packages: ['unplugin-vue-router'], libraries: ['vue-router'] },
  { convention: 'astro', folders: ['src/pages'], packages: ['astro'], supersedes: ['vue-router'] },
  { convention: 'solid-start', folders: ['src/routes'], packages: ['@solidjs/start'] },
]
