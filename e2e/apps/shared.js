export const tsconfig = (compilerOptions, include) =>
  JSON.stringify({
    compilerOptions: {
      strict: true,
      noEmit: true,
      skipLibCheck: true,
      target: 'es2022',
      module: 'preserve',
      moduleResolution: 'bundler',
      ...compilerOptions,
    },
    include,
  })

export const viteConfig = (imports, plugins) => `import { defineConfig } from 'vite'
import typedPaths from 'vite-plugin-typed-paths'
${imports}
export default defineConfig({ plugins: [${plugins}, typedPaths({ deadLinks: 'error' })] })`

export const indexHtml = (entry) =>
  `<!doctype html><meta charset="utf-8"><div id="app"></div><script type="module" src="${entry}"></script>`

export const REACT = ['react', 'react-dom', '@types/react', '@types/react-dom']
export const reactPage = (heading) => `export default function Page() { return <h1>${heading}</h1> }`
export const VITE_PREVIEW = 'vite preview --host 127.0.0.1 --port PORT'
export const VITE_DEV = 'vite dev --host 127.0.0.1 --port PORT'

/** Where each app is served. */
export const BASE = '/base'
