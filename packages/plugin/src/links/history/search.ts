import path from 'node:path'
import type { Project } from '../../project/project.ts'
import { Evaluator } from '../../source/evaluate/index.ts'
import { GitIgnores } from '../../source/git-ignores.ts'
import { frontmatterOf } from '../../source/scripts.ts'
import type { SourceFile } from '../../source/source-file.ts'
import { relativePath } from '../../support/file-paths.ts'
import { findHostFiles } from '../answers/host-rules.ts'
import { findLinks } from '../find/find-links.ts'
import { linkKnowledge } from '../find/knowledge.ts'
import { LinkSlots } from '../find/link-slots.ts'
import { withParsers } from '../find/markup/parsers.ts'
import { listBelow } from '../find/reach.ts'
import { SetAside, type Reason } from '../find/set-aside.ts'
import { describeUnread } from '../find/unread.ts'
import type { Link } from '../link.ts'
import { packagesUsedBy } from './packages.ts'
import { textsOfData, type PathText } from './path-texts.ts'
import { nodesWith, type Nested } from './trees.ts'

/** What a file has that may name a route as it was. */
export interface Searched {
  /** Relative to the root. */
  name: string
  source: SourceFile
  nodes: readonly Nested[]
  /** Those of a file that `check` passes over, such as a test. */
  links: readonly Link[]
  data: readonly PathText[]
}

const DATA_FILE = /(?<!lock|package|tsconfig[\w.]*)\.(?:json|ya?ml|toml|webmanifest)$/

/** A module's path often has a route's words in it, and is no URL. */
const IMPORT_END = /^(?:import\b[^'"\n]*|\} from )['"][^'"\n]*['"]/gm

const isKept = (reason: Reason | undefined): boolean => !reason || !!reason.isBeside

/** The tests, scripts and data of the app and of the packages that it uses. A rename breaks those too. */
function listOthers({ settings }: Project): string[] {
  const { root, links } = settings
  const tops = [root, ...packagesUsedBy(root).map(({ folder }) => folder)]
  const found = tops.flatMap((top) => {
    const [setAside, ignores] = [
      new SetAside(top, { ...settings, links: { ...links, tests: true } }),
      new GitIgnores(top),
    ]
    const keep = (relative: string, isFolder: boolean): boolean =>
      !isFolder && DATA_FILE.test(relative)
        ? !ignores.ignores(relative, false)
        : isKept(setAside.reasonFor(relative, isFolder))
    return listBelow(top, settings, (_, own, isFolder) => keep(own, isFolder))
  })
  return [...found, ...findHostFiles(settings).map((file) => relativePath(root, file))]
}

/**
 * Reads each file in which one of some words stands.
 * @param scanned The files that `check` has read.
 */
export async function search(
  project: Project,
  scanned: readonly string[],
  words: RegExp,
): Promise<{ files: Searched[]; unread: string[] }> {
  const { settings, files } = project
  const rules = new LinkSlots(settings)
  const evaluator = new Evaluator(files, linkKnowledge(rules))
  const known = new Set(scanned)
  const result = { files: [] as Searched[], unread: [] as string[] }
  for (const name of new Set([...scanned, ...listOthers(project)])) {
    const module = evaluator.module(path.join(settings.root, name))
    const isData = DATA_FILE.test(name) || name.includes('_redirects')
    try {
      const source = files.read(module.file)
      if (source.text.search(words) < 0 || source.text.replace(IMPORT_END, '').search(words) < 0) continue
      const data =
        isData || /\.mdx?$/.test(name)
          ? textsOfData(source, isData ? undefined : (frontmatterOf(source.text)?.end ?? 0))
          : []
      const nodes = isData ? [] : await withParsers(() => nodesWith(words, source, settings.root))
      const links = isData || known.has(name) ? [] : await withParsers(() => findLinks(module, rules))
      result.files.push({ name, source, nodes, links, data })
    } catch (error) {
      if (!isData) result.unread.push(...describeUnread(module, error))
    }
  }
  return result
}
