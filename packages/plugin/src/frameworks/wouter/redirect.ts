import { writePath, writeUrl, type Redirect, type Snippet } from '../redirect.ts'

export function writeRedirect({ from, to }: Redirect): Snippet {
  const path = writePath(
    from,
    ({ sigil, text, optional }) => `${sigil === '*' ? '*' : `:${text}`}${optional ? '?' : ''}`,
  )
  const code = `<Route path="${path}">{(params) => <Redirect replace to={${writeUrl(to, 'params', '*')}} />}</Route>`
  return { place: "to the router's routes", code }
}
