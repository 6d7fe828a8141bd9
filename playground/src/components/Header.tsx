import type { ReactElement } from 'react'
import { useLocation } from 'react-router'
import { match } from 'virtual:paths/match'
import type { LinkProps } from 'virtual:paths/react'
import { Link } from './Link.tsx'

const sections: LinkProps[] = [
  { href: '/courses', children: 'Courses' },
  { href: '/search', children: 'Search' },
  { href: '/users', children: 'Users' },
  { href: '/docs/*page?', children: 'Docs' },
]

export function Header(): ReactElement {
  const current = match(useLocation())
  return (
    <header>
      <Link href="/" className="brand">
        typed-paths
      </Link>
      <nav>
        {sections.map((section) => (
          <Link
            key={section.href}
            {...section}
            aria-current={current?.pattern.startsWith(section.href) ? 'page' : undefined}
          />
        ))}
      </nav>
    </header>
  )
}
