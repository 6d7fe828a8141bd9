import path from 'node:path'
import type { Settings } from '../../options/settings.ts'
import type { SourceFiles } from '../../source/source-files.ts'
import { isFile } from '../../support/file-system.ts'
import { formatPattern } from '../../support/grammar.ts'
import type { Route } from '../../table/types.ts'

const HOST_PARAM = /^(?:sub)?domain$|^host(?:name)?$/
const HOST_NAME = /^(?:[\w-]+\.)+(?!xml$|json$|txt$|js$|html$|md$|png$|ico$|webmanifest$)[a-z]{2,}$/

/** What an app's middleware is taken to do. */
export interface Rewrites {
  /** The folders that it serves hosts from, such as `app/shop.test`, so that no link spells them out. */
  prefixes: readonly string[]
  /** An app with middleware and no page at `/` sends its visitors on from there. */
  served: RegExp[]
  hasMiddleware: boolean
  notes: string[]
}

export function findRewrites(
  { root, frameworks, links }: Settings,
  routes: readonly Route[],
  files: SourceFiles,
): Rewrites {
  const middleware = frameworks
    .flatMap((framework) => framework.links.middleware ?? [])
    .flatMap((name) => [`${name}.ts`, `${name}.js`])
    .find((name) => isFile(path.join(root, name)))
  const served = middleware ? [/^\/(?:$|[?#])/] : []
  const hasMiddleware = middleware !== undefined
  if (links.prefixes || !middleware || !/rewrite|host/i.test(files.read(path.join(root, middleware)).text))
    return { prefixes: links.prefixes ?? [], served, hasMiddleware, notes: [] }
  const hosts = routes.flatMap(({ segments: [first] }) => {
    const name = first?.length === 1 && (first[0]!.sigil ? HOST_PARAM : HOST_NAME)
    return name && name.test(first[0]!.text) ? formatPattern([first]) : []
  })
  const prefixes = [...new Set(hosts)]
  const option = `links: { prefixes: [${prefixes.map((each) => `'${each}'`).join(', ')}] }`
  const note = `${middleware} seems to serve each host from a folder, so links were also looked for below those. Set \`${option}\` to confirm that, or an empty list to deny it. List what it redirects in \`links.ignore\`.`
  return { prefixes, served, hasMiddleware, notes: prefixes.length > 0 ? [note] : [] }
}
