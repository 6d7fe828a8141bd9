import { writePath, writeUrl, type Redirect, type Snippet } from '../redirect.ts'

export function writeRedirect({ from, to, oldFile }: Redirect): Snippet {
  const path = writePath(from, ({ sigil, text, optional }) =>
    sigil === '*' ? '$' : optional ? `{-$${text}}` : `$${text}`,
  )
  const hook = `beforeLoad: ({ params }) => { throw redirect({ to: ${writeUrl(to, 'params', '_splat')}, statusCode: 301 }) }`
  if (oldFile === undefined)
    return {
      place: "to the root route's children",
      code: `createRoute({ getParentRoute: () => rootRoute, path: '${path}', ${hook} }),`,
    }
  const code = `import { createFileRoute, redirect } from '@tanstack/react-router'\nexport const Route = createFileRoute('${path}')({ ${hook} })`
  return { place: `as ${oldFile}, a route at the old path`, code }
}
