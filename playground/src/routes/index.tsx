import { useState, type ReactElement } from 'react'
import { Link as RouterLink } from 'react-router'
import * as paths from 'virtual:paths'
import { routes } from 'virtual:paths/routes'
import { CourseCards } from '../components/CourseCards.tsx'
import { courses } from '../data.ts'

export default function Home(): ReactElement {
  const [filter, setFilter] = useState('')
  const shown = routes.filter(({ pattern }) => pattern.includes(filter))
  return (
    <>
      <h1>A wrong link is a type error.</h1>
      <p className="lead">
        Every link here comes from the files in <code>src/routes</code>. Save a new one, and it shows up below.{' '}
        <RouterLink to={paths.docs({ page: ['guide', 'add-a-route'] })}>Try it</RouterLink>
      </p>
      <CourseCards courses={courses} />
      <h2>
        Routes
        <input
          aria-label="Filter routes"
          placeholder="Filter"
          value={filter}
          onChange={(event) => setFilter(event.target.value)}
        />
      </h2>
      <ul className="rows">
        {shown.map(({ name, pattern }) => (
          <li key={name}>
            <code>paths.{name}</code>
            {/[:*]/.test(pattern) ? <code>{pattern}</code> : <RouterLink to={pattern}>{pattern}</RouterLink>}
          </li>
        ))}
      </ul>
    </>
  )
}
