import type { ReactElement } from 'react'
import { CourseCards } from '../../components/CourseCards.tsx'
import { courses } from '../../data.ts'

export default function Courses(): ReactElement {
  return (
    <>
      <h1>Courses</h1>
      <CourseCards courses={courses} />
    </>
  )
}
