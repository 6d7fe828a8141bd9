import { withColons, type Redirect, type Snippet } from '../redirect.ts'

export function writeRedirect({ from, to }: Redirect): Snippet {
  const code = `{ source: '${withColons(from)}', destination: '${withColons(to)}', permanent: true },`
  return { place: 'to the list that `redirects()` returns in next.config', code }
}
