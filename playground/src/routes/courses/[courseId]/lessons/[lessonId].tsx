import type { ReactElement } from 'react'
import { useParams } from 'react-router'
import type { ParamsOf } from 'virtual:paths'
import { Link } from '../../../../components/Link.tsx'
import { NotFound } from '../../../../components/NotFound.tsx'
import { courses } from '../../../../data.ts'

export default function Lesson(): ReactElement {
  const { courseId, lessonId } = useParams<ParamsOf<'/courses/:courseId/lessons/:lessonId'>>()
  const course = courses.find(({ id }) => id === courseId)
  const lesson = course?.lessons.find(({ id }) => id === lessonId)
  if (!course || !lesson) return <NotFound />
  return (
    <>
      <Link href="/courses/:courseId" params={{ courseId: course.id }}>
        ← {course.title}
      </Link>
      <h1>{lesson.title}</h1>
      <p className="lead">{lesson.text}</p>
    </>
  )
}
