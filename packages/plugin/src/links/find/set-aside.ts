import fs from 'node:fs'
import path from 'node:path'
import type { Settings } from '../../options/settings.ts'
import { GitIgnores } from '../../source/git-ignores.ts'
import { isNamedAsTest, liesAmongTests } from '../../source/test-files.ts'
import { pathInside, relativePath } from '../../support/file-paths.ts'

/** Why a file or folder is not read. */
export interface Reason {
  /** Ends a sentence after the word "since", as "Git ignores it" does. */
  text: string
  /** Whether that holds even if the app imports it. */
  isFinal?: boolean
  /** Whether it belongs to the app though it runs beside it, as `scripts/` does. `--since` searches those too. */
  isBeside?: boolean
}

/** The files that can hold links. */
const SOURCE_FILE = /(?<!\.d|\.min)\.(?:[cm]?[jt]s|[jt]sx|vue|svelte|astro|html)$|\/(?![A-Z_-]+\.md$)[^/]+\.mdx?$/
/** Folders in the root that hold what tools made, even where no .gitignore says so. */
const OUTPUT_FOLDER = /^(?:\.[^/]*|dist|build|out|coverage)$/
/** Folders in the root whose code runs beside the app, not in it. */
const SIDE_FOLDER = /^(?:scripts?|tools|bin|examples?|samples?|bench(?:marks?)?)$/

export const A_TEST: Reason = { text: 'it is a test or a story. `links.tests` reads those too', isFinal: true }
const final = (text: string): Reason => ({ text, isFinal: true })

/** Tells, by their names and places alone, which files and folders below a folder are not the app's own source. */
export class SetAside {
  readonly #top: string
  readonly #settings: Settings
  readonly #gitIgnores: GitIgnores
  readonly #made: (string | undefined)[]
  readonly #publicPrefixes: string[]
  /** Whether the app's code lies in `src`. If so, another folder with a `src` of its own is taken for a sample. */
  readonly #hasSourceFolder: boolean

  constructor(top: string, settings: Settings) {
    const { host, moduleFile, publicFolders, sources } = settings
    this.#top = top
    this.#settings = settings
    this.#gitIgnores = new GitIgnores(top)
    this.#made = [host.outDir, moduleFile].map((file) => file && pathInside(top, file))
    this.#publicPrefixes = publicFolders.map((folder) => `${relativePath(top, folder)}/`)
    this.#hasSourceFolder = sources.some(({ dir }) => relativePath(top, dir).startsWith('src/'))
  }

  /** @param relative In a folder that is not set aside itself. */
  reasonFor(relative: string, isFolder: boolean): Reason | undefined {
    if (this.#made.includes(relative) || (isFolder && OUTPUT_FOLDER.test(relative))) return final('a tool made it')
    const reason = isFolder ? this.#forFolder(relative) : this.#forFile(relative)
    return reason ?? (this.#gitIgnores.ignores(relative, isFolder) ? { text: 'Git ignores it' } : undefined)
  }

  /** The same for any file: the first reason that is final, or else the outermost. */
  reasonAlong(relative: string): Reason | undefined {
    const names = relative.split('/')
    const reasons = names.flatMap(
      (_, index) => this.reasonFor(names.slice(0, index + 1).join('/'), index < names.length - 1) ?? [],
    )
    return reasons.find(({ isFinal }) => isFinal) ?? reasons[0]
  }

  #forFile(file: string): Reason | undefined {
    if (!SOURCE_FILE.test(file)) return final('it is no kind of file that holds links')
    if (!this.#settings.links.tests && isNamedAsTest(file)) return A_TEST
    // Scripts in the public folder are other people's bundles, but its pages are the app's.
    const isBundle = !file.endsWith('.html') && this.#publicPrefixes.some((each) => file.startsWith(each))
    return isBundle ? final('it lies in the public folder') : undefined
  }

  #forFolder(folder: string): Reason | undefined {
    const { links, sources } = this.#settings
    const absolute = path.join(this.#top, folder)
    const name = folder.slice(folder.lastIndexOf('/') + 1)
    if (!links.tests && isNamedAsTest(`${name}/`)) return A_TEST
    const reason = this.#suspicionOf(folder, name, absolute)
    // In the routes folder, `test` may well be a page.
    const hasRoutes = ({ dir }: { dir: string }): boolean =>
      pathInside(absolute, dir) !== undefined || (pathInside(dir, absolute) !== undefined && !isPackage(absolute))
    return reason && !sources.some(hasRoutes)
      ? { text: reason, isBeside: SIDE_FOLDER.test(folder) && !/ample/.test(folder) }
      : undefined
  }

  #suspicionOf(folder: string, name: string, absolute: string): string | undefined {
    if (!this.#settings.links.tests && liesAmongTests(`${name}/`)) return `${folder} seems to hold tests`
    if (SIDE_FOLDER.test(folder)) return `${folder} seems to hold scripts or samples`
    if (isPackage(absolute)) return `${folder} is another package`
    const isSample = this.#hasSourceFolder && !/^src(?:$|\/)/.test(folder) && fs.existsSync(`${absolute}/src`)
    return isSample ? `${folder} has a src folder of its own, as a sample app does` : undefined
  }
}

const isPackage = (folder: string): boolean => fs.existsSync(`${folder}/package.json`)
