import type { ConfigFile } from '../../source/config/config-file.ts'
import { get, stringOf, truthOf, type Value } from '../../source/evaluate/index.ts'
import { each, given, readTexts, type Pick } from '../config-texts.ts'
import type { Served } from '../framework.ts'
import { compileSource, readSourcePattern } from './source-patterns.ts'

const STAGES = ['beforeFiles', 'afterFiles', 'fallback']

const takesAnyUrl = (pattern: string): boolean =>
  readSourcePattern(pattern).some(([first, ...more]) => more.length === 0 && first?.[0]?.sigil === '*')

/** A rule for every URL serves no link if it holds only for some requests, or leads to the same URL. */
function isBlanket(rule: Value): boolean {
  const [source = '', destination = ''] = ['source', 'destination'].map((key) => stringOf(get(rule, key)))
  const isConditional = ['has', 'missing'].some((key) => truthOf(get(rule, key)))
  return takesAnyUrl(source) && (isConditional || (destination.startsWith('/') && takesAnyUrl(destination)))
}

/** Rewrites are one list, or an object with a list for each stage. */
const rulesIn: Pick = (value) =>
  given(value).flatMap((option) =>
    option.kind === 'dictionary' ? STAGES.flatMap((stage) => each(get(option, stage))) : each(option),
  )

/** The URLs that the config's `redirects` and `rewrites` answer. */
export async function readRules(config: ConfigFile, hasBase: boolean): Promise<Served[]> {
  const isOutside = (rule: Value): boolean => {
    const usesBase = get(rule, 'basePath')
    return hasBase && usesBase.kind === 'primitive' && usesBase.value === false
  }
  const sourcesIn: Pick = (value) =>
    rulesIn(value).flatMap((rule) => (isBlanket(rule) || isOutside(rule) ? [] : given(get(rule, 'source'))))
  const served: Served[] = []
  for (const kind of ['redirect', 'rewrite'] as const) {
    const sources = await readTexts(config, [`${kind}s`], sourcesIn)
    for (const source of sources) {
      const regex = compileSource(source)
      served.push(...readSourcePattern(source).map((segments) => ({ kind, segments, ...(regex && { regex }) })))
    }
  }
  return served
}
