import { expect, test } from 'vitest'
import typedPaths from '../index.ts'

test.each([
  [{ dirs: 'a' }, 'Unknown option `dirs`. Did you mean "dir"?'],
  [{ trailingslash: true }, 'Did you mean "trailingSlash"?'],
  [{ convention: 'svelte' }, 'but is "svelte". Did you mean "sveltekit"?'],
  [{ deadLinks: 'warning' }, 'Did you mean "warn"?'],
  [{ dir: [{ dir: 'a', prefx: '/a' }] }, 'Unknown option `dir[0].prefx`. Did you mean "prefix"?'],
  [{ dir: [{ prefix: '/a' }] }, '`dir[0].dir` must be'],
  [{ dir: [] }, '`dir` must be at least one folder'],
  [{ extensions: 'tsx' }, '`extensions` must be a list'],
  [{ routes: { login: 'login' } }, '`routes["login"]` must be a pattern'],
  [{ routes: { search: '/s?q=1' } }, 'has no query or hash'],
  [{ routes: { login: 1 } }, '`routes["login"]` must be a pattern'],
  [{ names: { '/a': 'my-name' } }, '`names["/a"]` must be a name'],
  [{ names: { '/a': 'default' } }, '`names["/a"]` must be a name'],
  [{ dts: 'src/paths.ts' }, '`dts` must be a path that ends in .d.ts'],
  [{ module: 'paths.d.ts' }, '`module` must be a path that ends in .ts'],
  [{ base: '//cdn.example' }, '`base` must be a path such as "/app"'],
  [{ trailingSlash: 'yes' }, '`trailingSlash` must be true or false, but is "yes"'],
  [{ links: { ignored: [] } }, 'Did you mean "ignore"?'],
  ['src/routes', '`typedPaths(…)` must be an object'],
])('the options %j are refused', (options, message) => {
  expect(() => typedPaths(options as never)).toThrow(message)
})
