import type { LinkRules } from '../link-rules.ts'
import { servesWholeOrigin } from './server.ts'
import { writeRedirect } from './redirect.ts'

export const links: LinkRules = {
  writeRedirect,
  ignoresCase: true,
  isRouteRelative: true,
  servesWholeOrigin,
  pathFunctions: [{ name: 'href', from: 'react-router' }, { name: 'generatePath' }],
}
