import { REACT, reactPage, tsconfig } from './shared.js'

export default {
  packages: ['next', '@types/node', ...REACT],
  links: 'links.ts',
  specifier: './paths',
  page: reactPage,
  pages: {
    'app/user/[id]/page.tsx': '/user/:id',
    'app/(shop)/cart/page.tsx': '/cart',
    'app/docs/[[...slug]]/page.tsx': '/docs/*slug?',
    'app/%5Fpublic/page.tsx': '/_public',
    'pages/old/[...rest].tsx': '/old/*rest',
  },
  files: {
    'tsconfig.json': tsconfig({ jsx: 'react-jsx', module: 'esnext' }, ['**/*.ts', '**/*.tsx']),
    'app/layout.tsx':
      'export default function Layout({ children }: { children: React.ReactNode }) { return <html><body>{children}</body></html> }',
    'app/page.tsx': "import { links } from '../links'\nexport default function Home() { return <pre>{links}</pre> }",
  },
  steps: ['typed-paths generate --module', 'next build', 'tsc', 'typed-paths check --module'],
  serve: 'next start --hostname 127.0.0.1 --port PORT',
}
