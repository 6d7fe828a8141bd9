import type { Framework } from '../framework.ts'
import { folderWithConfig } from '../integration.ts'
import { CONFIG, readIntegration } from './config-file.ts'
import { readConfig } from './config.ts'
import { convention } from './convention.ts'
import { links } from './links.ts'

/** Astro. */
export const astro: Framework = {
  name: 'astro',
  packages: ['astro'],
  supersedes: ['vue-router'],
  viteConfigIn: CONFIG,
  fileRouting: [{ convention, folders: ['src/pages'] }],
  links,
  findRoot: (viteRoot) => folderWithConfig(viteRoot, [CONFIG.stem]),
  readConfig,
  readIntegration,
}
