import type { ReactElement } from 'react'
import { Link } from '../../components/Link.tsx'
import { users } from '../../data.ts'

export default function Users(): ReactElement {
  return (
    <>
      <h1>Users</h1>
      <ul className="rows">
        {users.map(({ id, name }) => (
          <li key={id}>
            <Link href="/users/:id" params={{ id }}>
              {name}
            </Link>
          </li>
        ))}
      </ul>
    </>
  )
}
