import type { ReactElement } from 'react'
import { Link } from './Link.tsx'

export function NotFound(): ReactElement {
  return (
    <>
      <h1>Not found</h1>
      <p>
        There is nothing here. <Link href="/">Go home</Link>
      </p>
    </>
  )
}
