import type { Framework } from '../framework.ts'
import { folderWithConfig } from '../integration.ts'
import { CONFIG, CONFIG_STEMS } from './config-file.ts'
import { readConfig, readIntegration } from './config.ts'
import { convention } from './convention.ts'
import { links } from './links.ts'

/** Nuxt. */
export const nuxt: Framework = {
  name: 'nuxt',
  packages: ['nuxt'],
  oldestMajor: 3,
  supersedes: ['vue-router'],
  fileRouting: [{ convention, folders: ['app/pages', 'pages', 'src/pages'] }],
  brings: 'vue',
  links,
  viteConfigIn: CONFIG,
  findRoot: (viteRoot) => folderWithConfig(viteRoot, CONFIG_STEMS),
  readConfig,
  readIntegration,
}
