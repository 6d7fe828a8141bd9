import path from 'node:path'
import type { ConfigFile } from '../source/config/config-file.ts'
import { describeFailure } from '../source/config/run-config.ts'
import { plainOf, type Value } from '../source/evaluate/index.ts'
import { UsageError } from '../support/errors.ts'
import { isFile } from '../support/file-system.ts'

/** The name under which an app imports a framework's integration. */
export const entryOf = (framework: string): string => `vite-plugin-typed-paths/${framework}`

/** Whether a config, or a file that it has been seen to take values from, names an import. */
export const mentions = ({ module }: ConfigFile, specifier: string): boolean =>
  [module, ...module.evaluator.modulesRead].some(({ source }) =>
    ["'", '"'].some((quote) => source.text.includes(quote + specifier + quote)),
  )

/**
 * The options that a config gives an integration; `undefined` if a run shows that it has none.
 * @param written What each use of it is passed, as far as the text tells.
 * @param inRun Finds them in what the config exports.
 * @throws A `UsageError` if neither the text nor a run gives them.
 */
export async function readOptions(
  config: ConfigFile,
  written: readonly (Value | undefined)[],
  inRun: (exported: unknown) => unknown,
): Promise<unknown> {
  const plain = written.map((value) => (value ? plainOf(value) : { data: undefined, unknownAt: undefined }))
  const isOne = new Set(plain.map(({ data }) => JSON.stringify(data ?? {}))).size === 1
  if (isOne && !plain.some(({ unknownAt }) => unknownAt)) return plain[0]!.data ?? {}
  try {
    return await inRun((await config.run()).exported)
  } catch (error) {
    throw new UsageError(
      `Cannot load ${config.name}: ${describeFailure(error).reason.replace(/\.$/, '')}. Write the options of typed-paths as literals, or move them to "typedPaths" in package.json.`,
    )
  }
}

/** The nearest folder of the same package that has a config by one of these names. */
export function folderWithConfig(from: string, stems: readonly string[]): string | undefined {
  const names = stems.flatMap((stem) => ['ts', 'js', 'mjs', 'mts', 'cjs', 'cts'].map((ending) => `${stem}.${ending}`))
  for (let folder = from; ; folder = path.dirname(folder)) {
    if (names.some((name) => isFile(path.join(folder, name)))) return folder
    if (isFile(path.join(folder, 'package.json')) || folder === path.dirname(folder)) return undefined
  }
}
