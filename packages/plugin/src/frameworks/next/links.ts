import { get, truthOf, type Module } from '../../source/evaluate/index.ts'
import { each } from '../config-texts.ts'
import type { LinkRules } from '../link-rules.ts'
import { paramsFrom, resultOf, type StaticParams } from '../static-params.ts'
import { writeRedirect } from './redirect.ts'

function readStaticParams(page: Module): StaticParams | undefined {
  const generated = resultOf(page, 'generateStaticParams')
  if (generated)
    return { isClosed: /\bdynamicParams = false/.test(page.source.text), values: paramsFrom(each(generated)) }
  const result = resultOf(page, 'getStaticPaths')
  if (!result) return undefined
  const values = paramsFrom(each(get(result, 'paths')).map((path) => get(path, 'params')))
  return { isClosed: truthOf(get(result, 'fallback')) === false, values }
}

export const links: LinkRules = {
  writeRedirect,
  servedBesidePages: /^((?:apple-)?icon\d?|(?:opengraph|twitter)-image\d?)(?:\.\w+)?$/,
  readStaticParams,
  servesWholeOrigin: () => true,
  ownPrefixes: ['/_next'],
  ownOrigin: /\b(?:nextUrl\.(?:origin|host)|(?:req|request)\.nextUrl)$/,
  // In a redirect that a page returns, and in a rule of the config. One with `basePath` leads out of the app.
  isLinkKey: (key, keys) =>
    key === 'destination' &&
    keys.some((each) => each === 'permanent' || each === 'source') &&
    !keys.includes('basePath'),
  patternKey: 'destination',
  middleware: ['middleware', 'src/middleware', 'proxy', 'src/proxy'],
}
