import type { ReactElement } from 'react'
import { useParams, useSearchParams } from 'react-router'
import type { ParamsOf } from 'virtual:paths'
import { CourseCards } from '../../components/CourseCards.tsx'
import { Link } from '../../components/Link.tsx'
import { NotFound } from '../../components/NotFound.tsx'
import { courses, users } from '../../data.ts'

/** Links to this page take no other query. */
export interface PathQuery {
  tab?: 'about' | 'courses'
}

export default function User(): ReactElement {
  const params = useParams<ParamsOf<'/users/:id'>>()
  const tab = useSearchParams()[0].get('tab') ?? 'about'
  const user = users.find(({ id }) => id === params.id)
  if (!user) return <NotFound />
  return (
    <>
      <h1>{user.name}</h1>
      <nav>
        {(['about', 'courses'] as const).map((each) => (
          <Link key={each} href="/users/:id" params={{ id: user.id }} query={{ tab: each }} aria-current={each === tab}>
            {each}
          </Link>
        ))}
      </nav>
      {tab === 'courses' ? (
        <CourseCards courses={courses.filter(({ teacherId }) => teacherId === user.id)} />
      ) : (
        <p className="lead">{user.bio}</p>
      )}
    </>
  )
}
