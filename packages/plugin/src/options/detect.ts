import path from 'node:path'
import type { Framework } from '../frameworks/framework.ts'
import { frameworkOf, FRAMEWORKS, type ConventionName } from '../frameworks/index.ts'
import { UserError } from '../support/errors.ts'
import { relativePath } from '../support/file-paths.ts'
import { isFolder } from '../support/file-system.ts'

const DEFAULT_FOLDER = 'src/routes'

/** A folder, relative to the root, and the convention to read it with. */
export interface Detected {
  dir: string
  convention: ConventionName
}

export function noRoutesFolder(root: string, looked: readonly string[]): UserError {
  return new UserError(
    `Found no routes folder in ${root}. Looked for: ${[...new Set(looked)].join(', ')}. Create it, or set the \`dir\` option (--dir).`,
  )
}

function firstFolder(root: string, folders: readonly string[]): string | undefined {
  return folders.find((folder) => isFolder(path.join(root, folder)))
}

type Routing = Pick<Framework, 'packages'> & { convention: ConventionName; folders: readonly string[] }

function frameworksIn(dependencies: ReadonlySet<string>): Routing[] {
  const used = FRAMEWORKS.filter(({ packages, libraries = [] }) =>
    [...packages, ...libraries].some((name) => dependencies.has(name)),
  )
  return used
    .filter(({ name }) => !used.some((other) => other.supersedes?.includes(name)))
    .flatMap(({ packages, fileRouting }) =>
      fileRouting.map(({ convention, folders }) => ({
        packages,
        folders,
        convention: convention.name as ConventionName,
      })),
    )
}

function ambiguous(candidates: readonly Detected[]): UserError {
  const listed = candidates.map(({ convention, dir }) => `${convention} in ${dir}`).join(', or ')
  return new UserError(`The routes could be ${listed}. Set the \`convention\` option (--convention) to one of them.`)
}

/** The usual folder of a convention that the user chose; `undefined` stands for a function of their own. */
export function detectFolder(root: string, convention: ConventionName | undefined): string {
  const folders = frameworkOf(convention)?.fileRouting.find((each) => each.convention.name === convention)?.folders ?? [
    DEFAULT_FOLDER,
  ]
  const found = firstFolder(root, folders)
  if (found === undefined) throw noRoutesFolder(root, folders)
  return found
}

/** The convention of a folder that the user chose. */
export function detectConvention(root: string, dir: string, dependencies: ReadonlySet<string>): ConventionName {
  const relative = relativePath(root, path.resolve(root, dir))
  const frameworks = frameworksIn(dependencies)
  const certain = frameworks.filter(({ packages }) => packages.some((name) => dependencies.has(name)))
  const candidates = [
    frameworks.filter(({ folders }) => folders.includes(relative)),
    certain.filter(({ folders }) => folders.some((folder) => path.basename(folder) === path.basename(relative))),
    certain,
  ].find((list) => list.length > 0)
  if (candidates && candidates.length > 1)
    throw ambiguous(candidates.map(({ convention }) => ({ convention, dir: relative })))
  return candidates?.[0]?.convention ?? 'files'
}

/** The folders and conventions of an app that sets neither. */
export function detectRoutes(root: string, dependencies: ReadonlySet<string>): Detected[] {
  const frameworks = frameworksIn(dependencies)
  const found = frameworks.flatMap(({ convention, folders }) => {
    const dir = firstFolder(root, folders)
    return dir === undefined ? [] : [{ dir, convention }]
  })
  if (new Set(found.map(({ convention }) => frameworkOf(convention))).size > 1) throw ambiguous(found)
  if (found.length > 0) return found
  if (firstFolder(root, [DEFAULT_FOLDER])) return [{ dir: DEFAULT_FOLDER, convention: 'files' }]
  throw noRoutesFolder(root, [...frameworks.flatMap(({ folders }) => folders), DEFAULT_FOLDER])
}
