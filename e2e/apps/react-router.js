import { BASE, REACT, reactPage, tsconfig, VITE_DEV } from './shared.js'

/** The patterns of a tree of React Router's routes. */
export function patternsOf(routes, parent = '') {
  return routes.flatMap(({ path, index, children = [] }) => {
    const full = path?.startsWith('/') ? path : `${parent}/${path ?? ''}`
    const pattern = `/${full.split('/').filter(Boolean).join('/')}`.replace(/\*$/, '*splat?')
    return [...(path || index ? [pattern] : []), ...patternsOf(children, full)]
  })
}

export const rootRoute = (from) => `import { Outlet, Scripts } from '${from}'
  export default function Root() {
    return <html><head><meta charSet="utf-8" /></head><body><Outlet /><Scripts /></body></html>
  }`

export const homePage = (from, links) => `import { Link } from '${from}'
  import * as paths from 'virtual:paths'
  import { links } from '${links}'

  export default function Home() {
    return (
      <>
        <nav>{links.map(({ pattern, url }) => <Link key={pattern} to={url}>{pattern}</Link>)}</nav>
        <Link to={paths.user({ id: '1' })}>User</Link>
      </>
    )
  }`

export default {
  packages: [
    'react-router',
    '@react-router/dev',
    '@react-router/fs-routes',
    '@react-router/node',
    '@react-router/serve',
    'isbot',
    'vite',
    ...REACT,
  ],
  links: 'app/links.ts',
  page: reactPage,
  pages: {
    'app/member.tsx': '/user/:id',
    'app/help.tsx': '/support/:lang?/help',
    'app/routes/blog._index.tsx': '/blog',
    'app/routes/blog.$slug_.edit.tsx': '/blog/:slug/edit',
    'app/routes/files.$/route.tsx': '/files/*splat?',
    'app/routes/report.$id[.pdf].tsx': '/report/:id.pdf',
    'app/routes/(beta).café.tsx': '/beta?/café',
  },
  added: 'app/routes/added.tsx',
  files: {
    'vite.config.ts': `import { reactRouter } from '@react-router/dev/vite'
      import { defineConfig } from 'vite'
      import typedPaths from 'vite-plugin-typed-paths'

      export default defineConfig({
        base: '${BASE}/',
        plugins: [reactRouter(), typedPaths()],
      })`,
    'react-router.config.ts': `import type { Config } from '@react-router/dev/config'
      export default { basename: '${BASE}/' } satisfies Config`,
    'tsconfig.json': tsconfig({ jsx: 'react-jsx', rootDirs: ['.', '.react-router/types'] }, [
      'app',
      '*.ts',
      '.react-router/types/**/*',
    ]),
    'app/root.tsx': rootRoute('react-router'),
    'app/home.tsx': homePage('react-router', './links'),
    'app/routes/files.$/helper.ts': 'export {}',
    'app/routes.ts': `import { index, prefix, route } from '@react-router/dev/routes'
      import { flatRoutes } from '@react-router/fs-routes'
      export default [
        index('home.tsx'),
        route('user/:id', 'member.tsx'),
        ...prefix('support', [route(':lang?/help', 'help.tsx')]),
        ...(await flatRoutes()),
      ]`,
  },
  dev: VITE_DEV.replace('vite', 'react-router'),
  build: 'react-router build',
  serve: 'react-router-serve build/server/index.js',
  types: ['react-router typegen', 'tsc'],
  table: (app) => patternsOf(JSON.parse(app.run('react-router', 'routes', '--json'))),
}
