import type { LinkRules } from '../link-rules.ts'
import { turnsOffSsr } from '../single-page.ts'

export const links: LinkRules = {
  ignoresCase: true,
  isRouteRelative: true,
  servesWholeOrigin: (app) => !turnsOffSsr(app.config('app.config')),
}
