import type { AppReader } from '../../source/app-reader.ts'
import { get, truthOf } from '../../source/evaluate/index.ts'
import { findCalls } from '../../source/find-calls.ts'

const STATIC_ADAPTER = '@sveltejs/adapter-static'

/** The `fallback` page of each static adapter that the configs make: its value, or `undefined` without options. */
function staticAdaptersOf(app: AppReader): { hasFallback: boolean }[] {
  if (!app.dependencies.has(STATIC_ADAPTER)) return []
  return [app.config('svelte.config'), app.viteConfig]
    .flatMap((config) => (config ? findCalls(config.module, ({ from }) => from === STATIC_ADAPTER) : []))
    .map(({ args: [options] }) => ({ hasFallback: !!options && truthOf(get(options.value, 'fallback')) !== false }))
}

/** A static build with a fallback page is a single-page app, which some other server delivers. */
export const servesWholeOrigin = (app: AppReader): boolean =>
  !staticAdaptersOf(app).some(({ hasFallback }) => hasFallback)
