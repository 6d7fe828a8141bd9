import { hasOldMajor, routerReader } from '../code/index.ts'
import type { Framework } from '../framework.ts'
import { convention } from './convention.ts'
import { links } from './links.ts'
import { pageReader } from './read-page.ts'

const readPage = pageReader({ convention, extensions: convention.extensions, namePrefix: undefined })

/** Vue Router. */
export const vueRouter: Framework = {
  name: 'vue-router',
  packages: ['unplugin-vue-router'],
  libraries: ['vue-router'],
  hasOwnRouter: true,
  fileRouting: [{ convention, folders: ['src/pages'], readPage }],
  links,
  readConfig: async (app) => (await import('./config.ts')).readConfig(app),
  readRouter: routerReader(async (app) => {
    const { dialect, oldDialect } = await import('./dialect.ts')
    return (await hasOldMajor(app, 'vue-router', 4, /\bimport \w+(?:, \{[^}]*\})? from ['"]vue-router['"]/))
      ? oldDialect
      : dialect
  }),
}
