import type { ConventionName } from './index.ts'

/** What is known of a framework besides its file names: how to tell that an app uses it, and what it serves. */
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
  /** Packages that add an extension to the convention's. */
  extensionPackages?: Readonly<Record<string, string>>
  /** Whether its router matches `/About` to `/about`. */
  ignoresCase?: boolean
  /** Public folders besides Vite's, relative to a root that the framework may have moved. */
  publicFolders?: readonly string[]
  /** Folders whose `api` and `routes` its server answers. */
  serverFolders?: readonly string[]
  /** Whether it serves files of the routes folder as they are, such as `icon.png`. */
  servesRoutesFolder?: boolean
}

const tanstackPackages = (kind: string): string[] =>
  ['react', 'solid', 'vue'].map((view) => `@tanstack/${view}-${kind}`)

export const FRAMEWORKS: readonly Framework[] = [
  {
    convention: 'react-router',
    folders: ['app/routes'],
    packages: ['@react-router/dev', '@react-router/fs-routes', '@remix-run/dev', '@remix-run/react'],
    libraries: ['react-router'],
    ignoresCase: true,
  },
  {
    convention: 'remix-flat-routes',
    folders: ['app/routes'],
    packages: ['remix-flat-routes'],
    supersedes: ['react-router'],
    ignoresCase: true,
  },
  { convention: 'sveltekit', folders: ['src/routes'], packages: ['@sveltejs/kit'], publicFolders: ['static'] },
  { convention: 'next-app', folders: ['app', 'src/app'], packages: ['next'], servesRoutesFolder: true },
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
    ignoresCase: true,
  },
  {
    convention: 'nuxt',
    folders: ['app/pages', 'pages', 'src/pages'],
    packages: ['nuxt'],
    supersedes: ['vue-router'],
    ignoresCase: true,
    publicFolders: ['public', '../public'],
    serverFolders: ['server', '../server'],
  },
  {
    convention: 'vue-router',
    folders: ['src/pages'],
    packages: ['unplugin-vue-router'],
    libraries: ['vue-router'],
    ignoresCase: true,
  },
  {
    convention: 'astro',
    folders: ['src/pages'],
    packages: ['astro'],
    supersedes: ['vue-router'],
    extensionPackages: { '@astrojs/mdx': '.mdx' },
  },
  { convention: 'solid-start', folders: ['src/routes'], packages: ['@solidjs/start'], ignoresCase: true },
]

export function frameworkOf(convention: string | undefined): Framework | undefined {
  return FRAMEWORKS.find((framework) => framework.convention === convention)
}
