import type { ReactElement } from 'react'
import { useParams } from 'react-router'
import type { ParamsOf } from 'virtual:paths'
import { Link } from '../../../components/Link.tsx'
import { NotFound } from '../../../components/NotFound.tsx'
import { courses } from '../../../data.ts'

export default function Course(): ReactElement {
  const { courseId } = useParams<ParamsOf<'/courses/:courseId'>>()
  const course = courses.find(({ id }) => id === courseId)
  if (!course) return <NotFound />
  return (
    <>
      <h1>{course.title}</h1>
      <p className="lead">
        {course.summary}{' '}
        <Link href="/users/:id" params={{ id: course.teacherId }} query={{ tab: 'courses' }}>
          More by this teacher
        </Link>
      </p>
      <ol className="rows">
        {course.lessons.map(({ id, title }) => (
          <li key={id}>
            <Link href="/courses/:courseId/lessons/:lessonId" params={{ courseId: course.id, lessonId: id }}>
              {title}
            </Link>
          </li>
        ))}
      </ol>
    </>
  )
}
