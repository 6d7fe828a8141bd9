import type { ReactElement } from 'react'
import { useLocation } from 'react-router'
import { match } from 'virtual:paths/match'

/** Shows what `match` makes of the current URL. */
export function MatchBar(): ReactElement {
  const { pathname } = useLocation()
  return (
    <footer>
      <code>
        match('{pathname}') → <b>{JSON.stringify(match(pathname), null, 1)}</b>
      </code>
    </footer>
  )
}
