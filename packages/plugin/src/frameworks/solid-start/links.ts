import type { LinkRules } from '../link-rules.ts'
import { turnsOffSsr } from '../single-page.ts'
import { writeRedirect } from '../solid-router/redirect.ts'

export const links: LinkRules = {
  writeRedirect,
  ignoresCase: true,
  isRouteRelative: true,
  servesWholeOrigin: (app) => !turnsOffSsr(app.config('app.config')),
}
