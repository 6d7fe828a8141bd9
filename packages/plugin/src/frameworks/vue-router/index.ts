import { routerReader } from '../code/index.ts'
import type { Framework } from '../framework.ts'
import { convention } from './convention.ts'
import { links } from './links.ts'

/** Vue Router. */
export const vueRouter: Framework = {
  name: 'vue-router',
  packages: ['unplugin-vue-router'],
  libraries: ['vue-router'],
  fileRouting: [{ convention, folders: ['src/pages'] }],
  links,
  readRouter: routerReader(() => import('./dialect.ts')),
}
