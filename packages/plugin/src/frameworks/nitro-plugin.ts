import type { AppReader } from '../source/app-reader.ts'
import { get, optionsOf, truthOf, type Value } from '../source/evaluate/index.ts'
import { findOptions } from './call-options.ts'
import type { Served } from './framework.ts'
import { looseSegmentsOf } from './url-patterns.ts'

/** The URLs that Nitro's `routeRules` redirect or hand to another server. */
export function servedByRules(rules: Value | undefined): Served[] {
  const entries = (rules ? optionsOf(rules) : []).flatMap((each) =>
    each.kind === 'dictionary' ? [...each.properties] : [],
  )
  return entries.flatMap(([pattern, rule]): Served[] => {
    const has = (key: string): boolean => truthOf(get(rule.value, key)) !== false
    const kind = has('redirect') ? 'redirect' : has('proxy') ? 'rewrite' : undefined
    return kind ? [{ kind, segments: looseSegmentsOf(pattern) }] : []
  })
}

/** The same, for an app that Nitro serves through its Vite plugin. */
export function servedByNitro(app: AppReader): Served[] {
  const plugin = findOptions(app.viteConfig, ({ from = '' }) => /^nitro\b|nitro-v?2/.test(from))
  if (!plugin) return []
  const places = [
    plugin.at('routeRules'),
    plugin.config.at('nitro', 'routeRules'),
    app.config('nitro.config')?.at('routeRules'),
  ]
  return places.flatMap(servedByRules)
}
