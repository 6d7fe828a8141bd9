// @vitest-environment happy-dom
import { act, createElement, createRef } from 'react'
import { createRoot } from 'react-dom/client'
import { Link as ReactRouterLink, MemoryRouter, useLocation } from 'react-router'
import { describe, expect, test } from 'vitest'
import { createApp, h, ref } from 'vue'
import { createMemoryHistory, createRouter, RouterLink } from 'vue-router'
import * as react from '../react.ts'
import * as vue from '../vue.ts'

const target = { href: '/user/:id', params: { id: 'a b' }, query: { tab: 'x' }, hash: 'top' }

describe('React', () => {
  Object.assign(globalThis, { IS_REACT_ACT_ENVIRONMENT: true })

  async function render(element: any) {
    const container = document.createElement('div')
    await act(async () => createRoot(container).render(element))
    return container
  }

  test('Link builds its href, and passes on anchor props and the ref', async () => {
    const anchor = createRef()
    const Link: any = react.makeLinkComponent({ base: '/app' })
    const container = await render(createElement(Link, { ...target, className: 'nav', ref: anchor }, 'Go'))
    expect(container.innerHTML).toBe('<a class="nav" href="/app/user/a%20b?tab=x#top">Go</a>')
    expect(anchor.current).toBe(container.firstChild)
  })

  test("Link navigates through a router's own link, except to an external URL", async () => {
    const Link: any = react.makeLinkComponent({ component: ReactRouterLink, hrefProp: 'to' })
    const links = [createElement(Link, target), createElement(Link, { href: 'https://example.com/:x', external: true })]
    const container = await render(
      createElement(
        MemoryRouter,
        null,
        ...links,
        createElement(() => useLocation().pathname),
      ),
    )
    await act(async () => container.querySelector('a')!.click())
    expect(container.textContent).toBe('/user/a%20b')
    expect(container.children[1]!.outerHTML).toBe('<a href="https://example.com/:x"></a>')
  })
})

describe('Vue', () => {
  test('Link builds its href, and passes on attributes and the ref', () => {
    const anchor = ref()
    const Link: any = vue.makeLinkComponent({ trailingSlash: true })
    const container = document.createElement('div')
    createApp({ render: () => h(Link, { ...target, class: 'nav', title: 't', ref: anchor }, () => 'Go') }).mount(
      container,
    )
    expect(container.innerHTML).toBe('<a href="/user/a%20b/?tab=x#top" class="nav" title="t">Go</a>')
    expect(anchor.value).toBe(container.firstChild)
  })

  test("Link navigates through a router's own link, except to an external URL", async () => {
    const router = createRouter({ history: createMemoryHistory(), routes: [{ path: '/:all(.*)', component: {} }] })
    const Link: any = vue.makeLinkComponent({ component: RouterLink, hrefProp: 'to' })
    const container = document.createElement('div')
    const render = () => [h(Link, target, () => 'Go'), h(Link, { href: 'https://example.com/:x', external: '' })]
    createApp({ render }).use(router).mount(container)
    await router.isReady()
    container.querySelector('a')!.click()
    await expect.poll(() => router.currentRoute.value.fullPath).toBe('/user/a%20b?tab=x#top')
    expect(container.children[1]!.outerHTML).toBe('<a href="https://example.com/:x"></a>')
  })
})
