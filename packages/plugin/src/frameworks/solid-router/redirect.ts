import { writePath, writeUrl, type Redirect, type Snippet } from '../redirect.ts'

export function writeRedirect({ from, to, oldFile }: Redirect): Snippet {
  const component = `(props) => <Navigate href={${writeUrl(to, 'props.params')}} />`
  if (oldFile !== undefined)
    return { place: `as ${oldFile}`, code: `import { Navigate } from '@solidjs/router'\nexport default ${component}` }
  const path = writePath(from, ({ sigil, text, optional }) => `${sigil}${text}${optional && sigil === ':' ? '?' : ''}`)
  return { place: "to the router's routes", code: `<Route path="${path}" component={${component}} />` }
}
