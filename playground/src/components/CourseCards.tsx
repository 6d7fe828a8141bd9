import type { ReactElement } from 'react'
import type { Course } from '../data.ts'
import { Link } from './Link.tsx'

export function CourseCards({ courses }: { courses: Course[] }): ReactElement {
  return (
    <div className="cards">
      {courses.map(({ id, title, summary, lessons }) => (
        <Link key={id} href="/courses/:courseId" params={{ courseId: id }} className="card">
          <h3>{title}</h3>
          <p>{summary}</p>
          <small>{lessons.length} lessons</small>
        </Link>
      ))}
    </div>
  )
}
