import type { LinkRules } from '../link-rules.ts'
import { servesWholeOrigin } from '../react-router/server.ts'
import { writeRedirect } from '../react-router/redirect.ts'

export const links: LinkRules = {
  writeRedirect,
  ignoresCase: true,
  isRouteRelative: true,
  servesWholeOrigin,
}
