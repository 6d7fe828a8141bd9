import { createApp, routeFiles, type App, type Files } from '../../../test/support/app.ts'

export const ROUTES = routeFiles(
  'index.ts',
  'about.ts',
  'café.ts',
  'lessons/[id].ts',
  'lessons/[id]/edit.ts',
  'docs/[...page].ts',
  '[[lang]]/shop/cart.ts',
  'data/[id].json.ts',
)

export async function check(app: App) {
  await app.cli('generate')
  const { status, stdout, stderr } = await app.cli('check', '--json')
  return { status, stderr, findings: JSON.parse(stdout) as any[] }
}

/** The links that are reported, as they are written. */
export const deadIn = async (files: Files) =>
  (await check(createApp({ ...ROUTES, ...files }))).findings.map(({ href }) => href)

/** The links in a source whose path starts with `/dead`, which are the ones that must be reported. */
export const markedDead = (source: string) => source.match(/\/dead\d+/g)
