import type { ReactElement } from 'react'
import { useParams } from 'react-router'
import { Link } from '../../components/Link.tsx'
import { NotFound } from '../../components/NotFound.tsx'
import { docs } from '../../data.ts'

export default function Docs(): ReactElement {
  const current = useParams()['*']
  if (current && !Object.hasOwn(docs, current)) return <NotFound />
  return (
    <>
      <h1>Docs</h1>
      <p className="lead">{current ? docs[current] : 'One catch-all route serves all of these pages.'}</p>
      <ul className="rows">
        {Object.keys(docs).map((page) => (
          <li key={page}>
            <Link href="/docs/*page?" params={{ page }}>
              {page}
            </Link>
          </li>
        ))}
      </ul>
    </>
  )
}
