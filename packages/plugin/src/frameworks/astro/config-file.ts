import type { AppReader } from '../../source/app-reader.ts'
import type { ConfigFile, ConfigOptions } from '../../source/config/config-file.ts'
import { externalCallOf, type Value } from '../../source/evaluate/index.ts'
import { each } from '../config-texts.ts'
import type { Integration } from '../framework.ts'
import { entryOf, mentions, readOptions } from '../integration.ts'

export const CONFIG: ConfigOptions & { stem: string } = { stem: 'astro.config', hasWrappers: true }

/** The items of `integrations`, where lists may nest. */
export const integrationsIn = (config: ConfigFile): Value[] => each(config.at('integrations')).flatMap(each)

function optionsInRun(exported: unknown): unknown {
  const { integrations = [] } = exported as { integrations?: unknown[] }
  const all = integrations.flat(Infinity) as ({ name?: string; api?: { options: unknown } } | undefined)[]
  return all.find((integration) => integration?.name === 'typed-paths')?.api?.options
}

export async function readIntegration(app: AppReader): Promise<Integration | undefined> {
  const config = app.config(CONFIG.stem, CONFIG)
  if (!config) return undefined
  const calls = integrationsIn(config)
    .map(externalCallOf)
    .filter((called) => called?.from === entryOf('astro'))
  if (!mentions(config, entryOf('astro'))) return undefined
  const written = calls.map((called) => called!.args[0]?.value)
  const options = await readOptions(config, written, optionsInRun)
  return options === undefined ? undefined : { options, host: { servesVirtualModules: true } }
}
