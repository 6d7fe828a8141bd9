import { createApp, routeFiles } from '../../../test/support/app.ts'
import { startVite } from '../../../test/support/vite.ts'

export const SHOP = {
  'src/routes/shop/[id].ts': `export type PathParams = { id: number }
export type PathQuery = { zip: string; page?: number; sizes?: ('s' | 'm')[]; sale?: boolean; since?: Date }`,
}

export const ROUTES = {
  ...SHOP,
  ...routeFiles('find.ts', 'user/[id].ts', 'docs/[...page].ts'),
  'src/routes/odd/[id].ts': `export type PathParams = { id: string & { brand: 'id' } }
export type PathQuery = { page: number; range: [number, number] }`,
  'src/routes/inferred.ts': `import { z } from 'zod'
export const schema = z.object({ page: z.number().default(1), note: z.literal('only in the schema').optional() })
export type PathQuery = z.input<typeof schema>`,
}

export async function serve(files: Record<string, string> = ROUTES, options = {}, config = {}) {
  const app = createApp(files)
  const { server } = await startVite(app, options, config)
  const load = async () => (await server.ssrLoadModule('virtual:paths/parse')).parse
  return { app, load, parse: await load() }
}
