import path from 'node:path'
import type { Settings } from '../../options/settings.ts'
import type { SourceFiles } from '../../source/source-files.ts'
import { isFile } from '../../support/file-system.ts'
import { formatPattern } from '../../support/grammar.ts'
import type { Route } from '../../table/types.ts'

const HOST_NAME = /^(?:[\w-]+\.)+(?!xml$|json$|txt$|js$|html$|md$)[a-z]{2,}$/

/** The folders that middleware may serve a host from, such as `app/shop.test`, so that no link spells them out. */
export function findRewrittenPrefixes(
  { root, frameworks, links }: Settings,
  routes: readonly Route[],
  files: SourceFiles,
): { prefixes: readonly string[]; notes: string[] } {
  if (links.prefixes) return { prefixes: links.prefixes, notes: [] }
  const middleware = frameworks
    .flatMap((framework) => framework.links.middleware ?? [])
    .flatMap((name) => [`${name}.ts`, `${name}.js`])
    .find((name) => isFile(path.join(root, name)))
  if (!middleware || !/rewrite|host/i.test(files.read(path.join(root, middleware)).text))
    return { prefixes: [], notes: [] }
  const hosts = routes.flatMap(({ segments: [first, second] }) => {
    const isHost =
      first?.length === 1 && (first[0]!.sigil ? /^(?:sub)?domain$|^host(?:name)?$/ : HOST_NAME).test(first[0]!.text)
    return isHost && second ? formatPattern([first]) : []
  })
  const prefixes = [...new Set(hosts)]
  const option = `links: { prefixes: [${prefixes.map((each) => `'${each}'`).join(', ')}] }`
  const note = `${middleware} seems to serve each host from a folder, so links were also looked for below those. Set \`${option}\` to confirm that, or an empty list to deny it.`
  return { prefixes, notes: prefixes.length > 0 ? [note] : [] }
}
