import { REACT, reactPage, tsconfig, viteConfig } from './shared.js'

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
  files: {
    'vite.config.ts': viteConfig("import { reactRouter } from '@react-router/dev/vite'", 'reactRouter()'),
    'tsconfig.json': tsconfig({ jsx: 'react-jsx' }, ['app', 'vite.config.ts']),
    'app/root.tsx': `import { Outlet, Scripts } from 'react-router'
      export default function Root() { return <html><head><meta charSet="utf-8" /></head><body><Outlet /><Scripts /></body></html> }`,
    'app/home.tsx': "import { links } from './links'\nexport default function Home() { return <pre>{links}</pre> }",
    'app/routes.ts': `import { index, prefix, route } from '@react-router/dev/routes'
      import { flatRoutes } from '@react-router/fs-routes'
      export default [index('home.tsx'), route('user/:id', 'member.tsx'), ...prefix('support', [route(':lang?/help', 'help.tsx')]), ...(await flatRoutes())]`,
  },
  steps: ['react-router build', 'tsc', 'typed-paths check'],
  serve: 'react-router-serve build/server/index.js',
}
