import { routeFiles } from '../../../test/support/app.ts'

export const ROUTES = {
  ...routeFiles('index.ts', 'about.ts', 'user/[id].ts', 'docs/[[...page]].ts', 'odd/[[valueOf]].ts'),
  'src/routes/[[lang]]/post/[id].tsx': "export type PathParams = { id: number; lang: 'en' | 'de' }",
  'src/routes/search.ts':
    'interface PathQuery { q: string; page?: number; since?: Date; range?: { from: number } }\nexport type { PathQuery }',
}

/** Each line of `bad` must be a type error. */
export const source = (good: string, bad: string) => good + bad.replace(/^\s*(?=\S)/gm, '\n// @ts-expect-error\n')
