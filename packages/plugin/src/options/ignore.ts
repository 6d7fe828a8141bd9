import { hasMatch } from '../source/glob-files.ts'
import { relativePath } from '../support/file-paths.ts'
import type { Options } from './types.ts'

/** An entry's globs for one folder. It may be written from the root, and its brackets may be those of a file's name. */
function globsOf(entry: string, root: string, dir: string): string[] {
  const fromRoot = `${relativePath(root, dir)}/`
  const glob = entry.replace(/^\.\//, '')
  const globs = glob.startsWith(fromRoot) ? [glob, glob.slice(fromRoot.length)] : [glob]
  const escaped = globs.map((each) => each.replace(/(?<!\\)[[\](){}]/g, '\\$&')).filter((each) => !globs.includes(each))
  // On Windows, a glob that starts with a backslash would be taken for an absolute path.
  const relative = escaped.map((each) => each.replace(/^\\./, '[$&]'))
  return [...globs, ...relative.flatMap((each) => [each, `${each}/**`])]
}

/** The globs of `ignore`, for one folder. */
export function ignoreIn({ ignore = [] }: Options, root: string, dir: string): string[] {
  return [ignore].flat().flatMap((entry) => globsOf(entry, root, dir))
}

/** A warning for each entry of `ignore` that matches nothing in any of these folders. */
export function findUnusedIgnores({ ignore = [] }: Options, root: string, dirs: readonly string[]): string[] {
  const places = dirs.map((dir) => relativePath(root, dir) || '.').join(' or ')
  return [ignore]
    .flat()
    .filter((entry) => !dirs.some((dir) => hasMatch(dir, globsOf(entry, root, dir))))
    .map(
      (entry) =>
        `The option \`ignore\` has ${JSON.stringify(entry)}, which matches no file${places && ` in ${places}`}. Mend or remove it.`,
    )
}
