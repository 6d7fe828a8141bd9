import type { FormEvent, ReactElement } from 'react'
import { useLocation, useNavigate } from 'react-router'
import * as paths from 'virtual:paths'
import { parse } from 'virtual:paths/parse'
import { Link } from '../components/Link.tsx'
import { courses, LEVELS, type Course, type Level } from '../data.ts'

/** It checks each link to this page, and reads the URL back. */
export interface PathQuery {
  text?: string
  levels?: Level[]
  maxMinutes?: number
  hasVideo?: boolean
  since?: Date
  page?: number
}

const PAGE_SIZE = 2

type Found = Course['lessons'][number] & { courseId: string }

function lessonsFor(query: PathQuery): Found[] {
  const { text = '', levels = [...LEVELS], maxMinutes = Infinity, hasVideo, since } = query
  return courses
    .flatMap((course) => course.lessons.map((lesson) => ({ ...lesson, courseId: course.id })))
    .filter((lesson) => `${lesson.title} ${lesson.text}`.toLowerCase().includes(text.toLowerCase()))
    .filter((lesson) => levels.includes(lesson.level) && lesson.minutes <= maxMinutes)
    .filter((lesson) => (!hasVideo || lesson.hasVideo) && (!since || new Date(lesson.added) >= since))
}

function Filters({ query }: { query: PathQuery }): ReactElement {
  const navigate = useNavigate()
  // The URL is just as the browser would write it: `parse` knows a checkbox's `on`, and a blank input.
  const submit = (event: FormEvent<HTMLFormElement>): void => {
    event.preventDefault()
    const fields = [...new FormData(event.currentTarget)] as string[][]
    void navigate({ search: new URLSearchParams(fields).toString() })
  }
  return (
    <form onSubmit={submit}>
      <input name="text" aria-label="Text" placeholder="Text" defaultValue={query.text} />
      <input
        name="maxMinutes"
        type="number"
        aria-label="At most minutes"
        placeholder="At most minutes"
        defaultValue={query.maxMinutes}
      />
      <input name="since" type="date" aria-label="Added since" defaultValue={query.since?.toISOString().slice(0, 10)} />
      {LEVELS.map((level) => (
        <label key={level}>
          <input name="levels" type="checkbox" value={level} defaultChecked={query.levels?.includes(level)} /> {level}
        </label>
      ))}
      <label>
        <input name="hasVideo" type="checkbox" defaultChecked={query.hasVideo} /> with video
      </label>
      <button>Search</button>
    </form>
  )
}

export default function Search(): ReactElement {
  const location = useLocation()
  const { query, issues } = parse(paths.search, location)
  if (issues) {
    return (
      <>
        <h1>Search</h1>
        <p role="alert">{issues[0].message}</p>
        <Link href="/search">Start again</Link>
      </>
    )
  }
  const lessons = lessonsFor(query)
  const pages = Array.from({ length: Math.ceil(lessons.length / PAGE_SIZE) }, (_, index) => index + 1)
  const current = query.page ?? 1
  return (
    <>
      <h1>Search</h1>
      <Filters key={location.search} query={query} />
      <ul className="rows">
        {lessons
          .slice((current - 1) * PAGE_SIZE, current * PAGE_SIZE)
          .map(({ courseId, id, title, level, minutes }) => (
            <li key={`${courseId}/${id}`}>
              <Link href="/courses/:courseId/lessons/:lessonId" params={{ courseId, lessonId: id }}>
                {title}
              </Link>
              <small>
                {level}, {minutes} minutes
              </small>
            </li>
          ))}
        {lessons.length === 0 && <li>No lesson fits.</li>}
      </ul>
      <nav aria-label="Pages">
        {pages.map((page) => (
          <Link key={page} href="/search" query={{ ...query, page }} aria-current={page === current}>
            {page}
          </Link>
        ))}
      </nav>
    </>
  )
}
