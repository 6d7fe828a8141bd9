// @vitest-environment happy-dom
import { createElement } from 'react'
import { renderToStaticMarkup } from 'react-dom/server'
import { HashRouter, Link as ReactRouterLink, MemoryRouter } from 'react-router'
import { expect, test } from 'vitest'
import { createApp, h } from 'vue'
import { createRouter, createWebHashHistory, RouterLink } from 'vue-router'
import { pathWith } from '../path-with.ts'
import * as react from '../react.ts'
import * as vue from '../vue.ts'

const extras = { params: { id: '$5 a' }, query: { tab: 1 }, hash: '#top' }
const REST = '/user/$5%20a?tab=1#top'

/** The same link by its pattern and by its path. */
const both = (base: string) => ['/user/:id', pathWith({ base })('/user/:id')].map((href) => ({ href, ...extras }))

function hrefsInReact(Link: any, targets: object[], Router: any = 'p', routerProps = {}) {
  const links = targets.map((target) => createElement(Link, target))
  const html = renderToStaticMarkup(createElement(Router, routerProps, ...links))
  return [...html.matchAll(/href="(.*?)"/g)].map(([, href]) => href)
}

function hrefsInVue(Link: any, targets: object[], ...plugins: any[]) {
  const container = document.createElement('div')
  const app = createApp({ render: () => targets.map((target) => h(Link, target)) })
  for (const plugin of plugins) app.use(plugin)
  app.mount(container)
  return [...container.querySelectorAll('a')].map((anchor) => anchor.getAttribute('href'))
}

test.each(['', '/app', '#', '/app/#', 'https://shop.test'])(
  'under the base %j, a pattern and a path give the same anchor',
  (base) => {
    expect(hrefsInReact(react.makeLinkComponent({}, { base }), both(base))).toEqual([base + REST, base + REST])
    expect(hrefsInVue(vue.makeLinkComponent({ base }), both(base))).toEqual([base + REST, base + REST])
  },
)

test("a hash router's own link adds the # once", () => {
  const app = { base: '#' }
  const ReactLink = react.makeLinkComponent({ component: ReactRouterLink, hrefProp: 'to' }, app)
  expect(hrefsInReact(ReactLink, both('#'), HashRouter)).toEqual([`#${REST}`, `#${REST}`])
  const router = createRouter({ history: createWebHashHistory(), routes: [{ path: '/:all(.*)', component: {} }] })
  const VueLink = vue.makeLinkComponent({ component: RouterLink, hrefProp: 'to' }, app)
  expect(hrefsInVue(VueLink, both('#'), router)).toEqual([`#${REST}`, `#${REST}`])
})

test("an empty base leaves the base to the router, and another app's path goes past the router", () => {
  const Link = react.makeLinkComponent({ component: ReactRouterLink, hrefProp: 'to', base: '' }, { base: '/app' })
  const targets = [...both('/app'), both('/admin')[1]!]
  expect(hrefsInReact(Link, targets, MemoryRouter, { basename: '/app', initialEntries: ['/app'] })).toEqual([
    `/app${REST}`,
    `/app${REST}`,
    `/admin${REST}`,
  ])
})

test("toProps makes a router link's props from the pieces of the URL", () => {
  const given: object[] = []
  const component = (props: object) => void given.push(props)
  hrefsInReact(react.makeLinkComponent({ component, toProps: (link) => link }, { base: '/app' }), both('/app'))
  const parts = { ...extras, url: `/app${REST}`, pathname: '/user/$5%20a', pattern: '/user/:id', hash: 'top' }
  expect(given).toMatchObject([parts, parts])
})
