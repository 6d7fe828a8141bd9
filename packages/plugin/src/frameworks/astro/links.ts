import type { LinkRules } from '../link-rules.ts'
import { paramsFrom, resultOf } from '../static-params.ts'
import { get } from '../../source/evaluate/index.ts'
import { each } from '../config-texts.ts'
import { writeRedirect } from './redirect.ts'

export const links: LinkRules = {
  writeRedirect,
  servesWholeOrigin: () => true,
  ownPrefixes: ['/_astro', '/_image', '/_actions'],
  props: 'Astro.props',
  ownOrigin: /\b(?:Astro\.(?:url|site)|context\.site)$/,
  rootedKey: { key: 'link', from: '@astrojs/rss' },
  middleware: ['src/middleware', 'src/middleware/index'],
  readStaticParams(page) {
    const paths = resultOf(page, 'getStaticPaths')
    // A page that is rendered on demand ignores that function.
    if (!paths || /\bprerender = false/.test(page.source.text)) return undefined
    return { isClosed: true, values: paramsFrom(each(paths).map((path) => get(path, 'params'))) }
  },
}
