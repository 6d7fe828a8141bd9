import type { LinkRules } from '../link-rules.ts'

export const links: LinkRules = { servesFoldersOf: ['next-app'] }
