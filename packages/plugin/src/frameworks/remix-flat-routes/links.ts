import type { LinkRules } from '../link-rules.ts'
import { servesWholeOrigin } from '../react-router/server.ts'

export const links: LinkRules = { ignoresCase: true, isRouteRelative: true, servesWholeOrigin }
