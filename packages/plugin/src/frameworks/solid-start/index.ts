import type { Framework } from '../framework.ts'
import { convention } from './convention.ts'
import { links } from './links.ts'

/** SolidStart. */
export const solidStart: Framework = {
  name: 'solid-start',
  packages: ['@solidjs/start'],
  fileRouting: [{ convention, folders: ['src/routes'] }],
  links,
}
