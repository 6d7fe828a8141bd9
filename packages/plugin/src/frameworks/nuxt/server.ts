import path from 'node:path'
import type { AppReader } from '../../source/app-reader.ts'
import { get, truthOf } from '../../source/evaluate/index.ts'
import type { Segment } from '../../support/grammar.ts'
import { eachOr, entriesOf, keysOf, type Pick } from '../config-texts.ts'
import type { Served } from '../framework.ts'
import { catchAll, isGroup, literal, param, withoutIndex } from '../segments.ts'
import { looseSegmentsOf } from '../url-patterns.ts'
import { readAll, type Layer } from './layers.ts'

const HANDLER =
  /^(.+?)(?:\.(?:connect|delete|get|head|options|patch|post|put|trace))?(?:\.(?:dev|prod|prerender))?\.(?:[cm]?[jt]s|[jt]sx)$/

/** To Nitro's router, a name with a param in it takes any value, and a catch-all takes the rest. */
function readHandler(file: string): Segment[] | undefined {
  const stem = file.endsWith('.d.ts') ? undefined : HANDLER.exec(file)?.[1]
  if (stem === undefined) return undefined
  return withoutIndex(stem.split('/').filter((name) => !isGroup(name))).map((name) => {
    const label = /\[\W*(\w+)/.exec(name)?.[1] ?? 'path'
    if (name.startsWith('[...')) return [catchAll(label, name === '[...]')]
    return [/\[.+\]/.test(name) ? param(label) : literal(name)]
  })
}

/** What the files in a `server` folder answer. */
export function readServerFolder(app: AppReader, server: string): Served[] {
  return Object.entries({ api: 'api/', routes: '' }).flatMap(([name, prefix]) => {
    const folder = app.findFolder(path.join(server, name))
    const handlers = folder === undefined ? [] : app.listFiles(folder).map((file) => readHandler(prefix + file))
    return handlers.flatMap((segments): Served[] => (segments ? [{ kind: 'server', segments }] : []))
  })
}

const rulesWith =
  (key: string): Pick =>
  (rules) =>
    entriesOf(rules).flatMap(([pattern, rule]) => (truthOf(get(rule, key)) === false ? [] : pattern))

/** What the configs have the server answer. */
export async function readServerSettings(layers: readonly Layer[]): Promise<Served[]> {
  const settings: [Served['kind'], string[], Pick, string?][] = [
    ['redirect', ['routeRules'], rulesWith('redirect')],
    ['redirect', ['nitro', 'routeRules'], rulesWith('redirect')],
    ['rewrite', ['routeRules'], rulesWith('proxy')],
    ['rewrite', ['nitro', 'routeRules'], rulesWith('proxy')],
    ['rewrite', ['nitro', 'devProxy'], keysOf, '/**'],
    ['server', ['serverHandlers'], eachOr('route')],
    ['server', ['nitro', 'handlers'], eachOr('route')],
    ['server', ['nitro', 'publicAssets'], eachOr('baseURL'), '/**'],
  ]
  const served: Served[] = []
  for (const [kind, keys, pick, ending = ''] of settings) {
    // What is mounted at the root is middleware, or one more public folder.
    const patterns = (await readAll(layers, keys, pick)).filter((each) => kind !== 'server' || /[^/*]/.test(each))
    served.push(...patterns.map((pattern) => ({ kind, segments: looseSegmentsOf(pattern + ending) })))
  }
  return served
}
