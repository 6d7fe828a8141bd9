import type { LinkRules } from '../link-rules.ts'
import { servesWholeOrigin } from './server.ts'

export const links: LinkRules = {
  ignoresCase: true,
  isRouteRelative: true,
  servesWholeOrigin,
  pathFunctions: [{ name: 'href', from: 'react-router' }, { name: 'generatePath' }],
}
