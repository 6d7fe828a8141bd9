import { lazy, type ComponentType } from 'react'

const pages = new Map<string, ComponentType>()

/** One component per route for the life of the tab, so that a page keeps its state when the route table reloads. */
export function pageFor(route: { pattern: string; load: () => Promise<{ default: ComponentType }> }): ComponentType {
  if (!pages.has(route.pattern)) pages.set(route.pattern, lazy(route.load))
  return pages.get(route.pattern)!
}
