import { writeUrl, type Redirect, type Snippet } from '../redirect.ts'

export function writeRedirect({ to, oldFile = '' }: Redirect): Snippet {
  const code = `import { redirect } from '@sveltejs/kit'\nimport { resolve } from '$app/paths'\nexport const load = ({ params }) => redirect(308, resolve(${writeUrl(to, 'params')}))`
  return { place: `as ${oldFile.replace(/[^/]*$/, '+page.js')}`, code }
}
