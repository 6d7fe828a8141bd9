import type { AppReader } from '../../source/app-reader.ts'
import { describePlace, get, stringOf, type External, type Module, type Value } from '../../source/evaluate/index.ts'
import { findCalls } from '../../source/find-calls.ts'
import type { Token } from '../../support/grammar.ts'
import { each, entriesOf, given, knownTexts, valuesOf } from '../config-texts.ts'
import { unlessRejected } from '../convention.ts'
import type { FrameworkConfig, Served } from '../framework.ts'
import { BRACKETS, catchAll, param, readBrackets, unwrap } from '../segments.ts'

const USUAL_FILES = ['i18n/routing', 'proxy', 'middleware'].flatMap((stem) => [`src/${stem}`, stem])
const MENTION = /next-intl\/(?:routing|middleware)/

const takesRouting = ({ from = '' }: External): boolean => MENTION.test(from)

/** What the first of some files passes to `defineRouting` or to the middleware. */
function routingIn(modules: readonly Module[]): Value | undefined {
  for (const module of modules.filter(({ source }) => MENTION.test(source.text))) {
    let routing = findCalls(module, takesRouting)[0]?.args[0]?.value
    if (routing?.kind === 'hole' && routing.origin?.type === 'call') routing = routing.origin.args[0]?.value
    if (routing && routing.kind !== 'hole') return routing
  }
  return undefined
}

function aliasFor(pathname: string): Served[] {
  const readPart = (part: string): Token => {
    const { name, isRest, isDouble } = unwrap(part)
    return isRest ? catchAll(name, isDouble) : param(name)
  }
  const names = pathname.split('/').filter(Boolean)
  return unlessRejected(() => ({
    kind: 'alias',
    segments: names.map((name) => readBrackets(name, BRACKETS, readPart)),
  }))
}

/** The locale prefixes and the translated paths of an app that uses next-intl. */
export async function readNextIntl(app: AppReader): Promise<Pick<FrameworkConfig, 'locales' | 'served' | 'urlStyle'>> {
  if (!app.dependencies.has('next-intl')) return {}
  const usual = USUAL_FILES.flatMap((stem) => app.findScript(stem) ?? []).map((file) => app.evaluator.module(file))
  const routing = routingIn(usual) ?? routingIn(await app.filesMentioning(MENTION))
  if (!routing) return {}
  const prefixes = given(get(routing, 'localePrefix')).flatMap((setting) =>
    setting.kind === 'dictionary' ? valuesOf(get(setting, 'prefixes')) : [],
  )
  const locales = [...each(get(routing, 'locales')), ...prefixes]
  // A path that is the same in every locale is its route's own.
  const pathnames = entriesOf(get(routing, 'pathnames')).flatMap(([key, value]) =>
    given(value)
      .flatMap((option) => (option.kind === 'dictionary' ? valuesOf(option) : option))
      .filter((pathname) => pathname.kind === 'hole' || stringOf(pathname) !== stringOf(key)),
  )
  const isOpen = (value: Value): boolean => stringOf(value) === undefined
  for (const [key, values] of Object.entries({ locales, pathnames })) {
    const open = values.find(isOpen)
    if (open)
      app.remark(
        `${describePlace(open.at)}: Could not read next-intl's \`${key}\`, so links that use them may count as dead. Write them as literals.`,
      )
  }
  return {
    locales: locales.some(isOpen) ? undefined : knownTexts(locales).map((locale) => locale.replace(/^\//, '')),
    // Its `Link` and `redirect` put the locale before the URL that they are given.
    urlStyle: { localeParam: 'locale' },
    served: knownTexts(pathnames).flatMap(aliasFor),
  }
}
