import type { ConfigFile } from '../source/config/config-file.ts'
import { plainOf } from '../source/evaluate/index.ts'

/** Whether a config has `ssr: false`, which makes the app a single page for another server to deliver. */
export const turnsOffSsr = (config: ConfigFile | undefined): boolean =>
  config !== undefined && plainOf(config.at('ssr')).data === false
