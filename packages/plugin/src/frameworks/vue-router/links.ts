import type { LinkRules } from '../link-rules.ts'
import { writeRedirect } from './redirect.ts'

export const links: LinkRules = {
  writeRedirect,
  ignoresCase: true,
  hasNamedRoutes: true,
}
