export default {
  packages: ['astro', '@astrojs/check'],
  links: 'src/links.ts',
  page: (heading, file) => {
    const params = [...file.matchAll(/(\w+)\]/g)].map(([, name]) => `${name}: 'one'`).join(', ')
    return `---\n${params && `export const getStaticPaths = () => [{ params: { ${params} } }]`}\n---\n<meta charset="utf-8" /><h1>${heading}</h1>`
  },
  pages: {
    'src/pages/user/[id].astro': '/user/:id',
    'src/pages/docs/[...path].astro': '/docs/*path?',
    'src/pages/[lang]-[version]/info.astro': '/:lang-:version/info',
    'src/pages/café/index.astro': '/café',
  },
  files: {
    'astro.config.ts': `import { defineConfig } from 'astro/config'
      import typedPaths from 'vite-plugin-typed-paths'
      export default defineConfig({ vite: { plugins: [typedPaths({ deadLinks: 'error' })] } })`,
    'tsconfig.json':
      '{ "extends": "astro/tsconfigs/strict", "include": [".astro/types.d.ts", "**/*"], "exclude": ["dist"] }',
    'src/pages/index.astro': `---\nimport { links } from '../links'\n---\n<meta charset="utf-8" /><pre>{links}</pre><a href="/user/one">User</a>`,
  },
  steps: ['astro build', 'astro check', 'typed-paths check'],
  serve: 'astro preview --host 127.0.0.1 --port PORT',
}
