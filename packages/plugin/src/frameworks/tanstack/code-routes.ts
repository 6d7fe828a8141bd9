import type { AppReader } from '../../source/app-reader.ts'
import {
  call,
  describePlace,
  externalCallOf,
  get,
  lineOf,
  stringOf,
  type Module,
  type Value,
} from '../../source/evaluate/index.ts'
import { findCalls } from '../../source/find-calls.ts'
import type { Segment } from '../../support/grammar.ts'
import { LIMITS } from '../../support/limits.ts'
import type { ListedRoute, RouterConfig, Served } from '../framework.ts'
import { catchAll } from '../segments.ts'
import { readPath } from './convention.ts'
import { isFromRouter } from './router.ts'

/** A route's URL, or as much of its start as is known. */
interface Position {
  segments: Segment[]
  isKnown: boolean
}

/** The position of a route that may have gone through methods such as `lazy`. */
function positionOfRoute(route: Value, depth: number): Position {
  const called = externalCallOf(route)
  if (called?.name.startsWith('createRootRoute')) return { segments: [], isKnown: true }
  if (called?.name === 'createRoute' && called.args[0]) return positionOf(called.args[0].value, depth + 1)
  const origin = route.kind === 'hole' ? route.origin : undefined
  const isDerived = origin?.type === 'call' || origin?.type === 'member'
  return isDerived ? positionOfRoute(origin.of, depth) : { segments: [], isKnown: false }
}

function positionOf(options: Value, depth = 0): Position {
  if (depth > LIMITS.callDepth) return { segments: [], isKnown: false }
  const parent = positionOfRoute(call(get(options, 'getParentRoute'), []), depth)
  const path = get(options, 'path')
  if (!parent.isKnown || path.kind === 'primitive') return parent
  const written = stringOf(path)
  return { segments: [...parent.segments, ...readPath(written ?? '')], isKnown: written !== undefined }
}

/** The routes that `createRoute` makes; `undefined` if the app has no such call. */
export async function readCodeRoutes(
  app: AppReader,
  files: readonly Module[] | undefined,
): Promise<RouterConfig | undefined> {
  const modules = files ?? (await app.filesMentioning(/\bcreateRoute\b/))
  const calls = modules.flatMap((module) => findCalls(module, isFromRouter('createRoute')))
  const routes: ListedRoute[] = []
  const served: Served[] = []
  const remarks: string[] = []
  for (const { args, at } of calls) {
    const options = args[0]?.value
    if (!options || get(options, 'path').kind === 'primitive') continue
    const { segments, isKnown } = positionOf(options)
    const rank = stringOf(get(options, 'path')) === '/' ? 0 : 2
    if (isKnown) routes.push({ file: at.scope.module.file, line: lineOf(at), read: () => ({ segments, rank }) })
    else {
      served.push({ kind: 'unknown', segments: [...segments, [catchAll('unknown', true)]] })
      remarks.push(
        `${describePlace(at)}: Could not read this route's path or its parent, which only running the code would give. Write them as literals, or declare it in \`routes\`.`,
      )
    }
  }
  if (!calls[0]) return undefined
  const servesFiles = (await app.filesMentioning(/\bcreate(?:Lazy)?FileRoute\(/)).length > 0
  return { routes: { file: calls[0].at.scope.module.file, routes }, served, remarks, servesFiles }
}
