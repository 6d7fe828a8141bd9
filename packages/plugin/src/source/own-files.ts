import fs from 'node:fs'
import { compareText } from '../support/compare-text.ts'
import { GitIgnores } from './git-ignores.ts'
import { listFiles } from './list-files.ts'
import type { PathSet } from './path-set.ts'
import { CODE_FILE } from './scripts.ts'
import { isNamedAsTest, liesAmongTests } from './test-files.ts'

/** Folders in the root that hold what tools made or serve as it is, even where no .gitignore says so. */
const NOT_SOURCE = /^(?:\.[^/]*|dist|build|out|coverage|public)$/
const NOT_WRITTEN = /\.(?:d|min)\.[^/]+$/
/** Deeper down, a folder of such a name may hold pages. */
const TOP_FOLDER = /^(?:src\/)?[^/]+\//

/** An app's code files, relative to the root. With `scope`, only those that it covers. */
export function listOwnFiles(root: string, scope?: PathSet): string[] {
  const gitIgnores = new GitIgnores(root)
  const keep = (relative: string, isFolder: boolean): boolean =>
    (scope?.leadsTo(relative) ?? true) &&
    (isFolder
      ? !NOT_SOURCE.test(relative) && !fs.existsSync(`${root}/${relative}/package.json`)
      : CODE_FILE.test(relative)) &&
    !gitIgnores.ignores(relative, isFolder)
  return listFiles(root, { label: '', ignore: [], keep }).sort(compareText)
}

/** Whether such a file is one that the app is made of, and no test or story. */
export const isOwnCode = (file: string): boolean =>
  !NOT_WRITTEN.test(file) && !isNamedAsTest(file) && !liesAmongTests(TOP_FOLDER.exec(file)?.[0] ?? '')
