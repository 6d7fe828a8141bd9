import type { LinkRules } from '../link-rules.ts'

export const links: LinkRules = {
  ignoresCase: true,
  isRouteRelative: true,
  pathFunctions: [{ name: 'href', from: 'react-router' }, { name: 'generatePath' }],
}
