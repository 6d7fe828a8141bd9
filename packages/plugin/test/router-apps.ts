import { readFiles } from './read-app.ts'

export const react = (files: Record<string, string>, options = {}) => readFiles('react-router', files, options)
export const dataRouter = (routes: string, before = '', options = '') => ({
  'src/router.tsx': `import { createBrowserRouter } from 'react-router'; ${before}
export const router = createBrowserRouter(${routes}, ${options})`,
})
export const vue = (routes: string, before = '', files = {}) =>
  readFiles('vue-router', {
    'src/router.ts': `import { createRouter, createWebHistory } from 'vue-router'; ${before}
export const router = createRouter({ history: createWebHistory(), routes: ${routes} })`,
    ...files,
  })
export const list = (text: string) => text.split(' ')
