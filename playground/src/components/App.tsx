import { Suspense, type ReactElement } from 'react'
import { Route, Routes } from 'react-router'
import { routes } from 'virtual:paths/routes'
import { patternFor } from 'vite-plugin-typed-paths/runtime'
import { pageFor } from '../page-loader.ts'
import { Header } from './Header.tsx'
import { MatchBar } from './MatchBar.tsx'
import { NotFound } from './NotFound.tsx'

/** The router is built from the route table, so every path has a page. */
export function App(): ReactElement {
  return (
    <>
      <Header />
      <main>
        <Suspense>
          <Routes>
            {routes.map((route) => {
              const Page = pageFor(route)
              return <Route key={route.pattern} path={patternFor(route.path, 'react-router')} element={<Page />} />
            })}
            <Route path="*" element={<NotFound />} />
          </Routes>
        </Suspense>
      </main>
      <MatchBar />
    </>
  )
}
