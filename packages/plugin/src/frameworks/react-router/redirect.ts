import { writePath, writeUrl, type Redirect, type Snippet } from '../redirect.ts'

export function writeRedirect({ from, to, oldFile }: Redirect): Snippet {
  if (oldFile !== undefined) {
    const code = `import { redirect } from 'react-router'\nexport const loader = ({ params }) => redirect(${writeUrl(to, 'params', '*')}, 301)`
    return { place: `as ${oldFile}, a route at the old path`, code }
  }
  const path = writePath(from, ({ sigil, text, optional }) => (sigil === '*' ? '*' : `:${text}${optional ? '?' : ''}`))
  const code = `{ path: '${path}', Component: () => <Navigate replace to={${writeUrl(to, 'useParams()', '*')}} /> },`
  return { place: "to the router's routes, or as the props of a <Route>", code }
}
