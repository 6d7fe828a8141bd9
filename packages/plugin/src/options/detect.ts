import path from 'node:path'
import type { Convention } from '../frameworks/convention.ts'
import type { ConfiguredFolder, Framework, FrameworkConfig } from '../frameworks/framework.ts'
import { CONVENTIONS, FRAMEWORKS, UNREAD_ROUTERS } from '../frameworks/index.ts'
import { majorOf } from '../source/installed-version.ts'
import { NoRoutesError, UserError } from '../support/errors.ts'
import { relativePath } from '../support/file-paths.ts'
import { isFolder } from '../support/file-system.ts'

const DEFAULT_FOLDER = 'src/routes'
/** The packages of servers and of AI gateways are called routers too. */
const NAMED_AS_ROUTER = /^(?!.*(?:koa|express|itty|openrouter|types\/)).*rout(?:er\d?|ing)$/

/** A framework that the app may use, and what its config says. */
export interface Candidate {
  framework: Framework
  config: FrameworkConfig
  /** Whether the app has a package that means its file routing. */
  isCertain: boolean
}

/** The frameworks that an app has packages of, without those that another brings along. */
export function frameworksIn(dependencies: ReadonlySet<string>): Framework[] {
  const used = FRAMEWORKS.filter(({ packages, libraries = [] }) =>
    [...packages, ...libraries].some((name) => dependencies.has(name)),
  )
  return used.filter(({ name }) => !used.some((other) => other.supersedes?.includes(name)))
}

const describeMissing = (root: string, looked: readonly string[]): string =>
  `Found no routes folder in ${root}. Looked for: ${[...new Set(looked)].join(', ')}. Create it, or set the \`dir\` option (--dir).`

/** For a folder that the options name, or that has gone. */
export const noRoutesFolder = (root: string, looked: readonly string[]): UserError =>
  new UserError(describeMissing(root, looked))

/** For an app in which neither a folder nor a router is found. */
export const noRoutes = (root: string, looked: readonly string[]): NoRoutesError =>
  new NoRoutesError(
    `${describeMissing(root, looked)} For routes that are declared in code, set \`router\` to their file.`,
  )

function nameIfTooOld(root: string, { packages: [name], oldestMajor }: Framework): string | undefined {
  const major = oldestMajor === undefined ? undefined : majorOf(root, name!)
  return major !== undefined && major < oldestMajor! ? `${name} ${major}` : undefined
}

/** Says that an app's router is not read: it has such a router and no other, or too old a release of a framework. */
export function describeUnreadRouter(root: string, dependencies: ReadonlySet<string>): string | undefined {
  const frameworks = frameworksIn(dependencies)
  const name =
    frameworks.length > 0
      ? frameworks.map((each) => nameIfTooOld(root, each)).find(Boolean)
      : (UNREAD_ROUTERS.find(({ packages }) => packages.some((each) => dependencies.has(each)))?.name ??
        [...dependencies].find((each) => NAMED_AS_ROUTER.test(each)))
  return name && `The app's router is ${name}, whose routes are not read. List them in the \`routes\` option.`
}

function ambiguous(folders: readonly ConfiguredFolder[]): UserError {
  const listed = folders.map(({ convention, dir }) => `${convention.name} in ${dir}`).join(', or ')
  return new UserError(`The routes could be ${listed}. Set the \`convention\` option (--convention) to one of them.`)
}

/** The folders that a framework may read, relative to the root, whether they are there or not. */
export function placesOf(root: string, { framework, config }: Candidate): ConfiguredFolder[] {
  return (
    config.folders?.map((folder) => ({ ...folder, dir: relativePath(root, path.resolve(root, folder.dir)) || '.' })) ??
    framework.fileRouting.flatMap(({ convention, folders }) => folders.map((dir) => ({ dir, convention })))
  )
}

/** Those that are there. Of the usual folders of one convention, only the first counts. */
function foldersOf(root: string, candidate: Candidate): ConfiguredFolder[] {
  const found = placesOf(root, candidate).filter(({ dir }) => isFolder(path.resolve(root, dir)))
  return candidate.config.folders
    ? found
    : found.filter((each) => found.find(({ convention }) => convention === each.convention) === each)
}

/** The convention of a folder that the user chose. */
export function detectConvention(root: string, dir: string, candidates: readonly Candidate[]): Convention {
  const relative = relativePath(root, dir)
  const places = candidates.flatMap((candidate) =>
    [...placesOf(root, candidate), ...placesOf(root, { ...candidate, config: {} })].map((place) => ({
      ...place,
      ...candidate,
    })),
  )
  const certain = places.filter(({ isCertain }) => isCertain)
  const fitting = [
    places.filter((place) => place.dir === relative),
    certain.filter((place) => path.basename(place.dir) === path.basename(relative)),
    certain,
  ].find((list) => list.length > 0)
  const conventions = new Map(fitting?.map(({ convention }) => [convention.name, convention]))
  if (conventions.size > 1)
    throw ambiguous([...conventions.values()].map((convention) => ({ convention, dir: relative })))
  return fitting?.[0]?.convention ?? CONVENTIONS.files
}

/**
 * The routes folders of an app that sets no `dir`, and where else they were looked for.
 * @param chosen The convention that the user chose. Its framework, if it has one, is then the only candidate.
 */
export function detectFolders(
  root: string,
  candidates: readonly Candidate[],
  chosen: Convention | undefined,
): { folders: ConfiguredFolder[]; looked: string[] } {
  const isWanted = ({ convention }: ConfiguredFolder): boolean => !chosen || convention.name === chosen.name
  const found = candidates
    .map((candidate) => foldersOf(root, candidate).filter(isWanted))
    .filter(({ length }) => length > 0)
  if (found.length > 1) throw ambiguous(found.flat())
  const looked = candidates.flatMap((candidate) => placesOf(root, candidate).filter(isWanted)).map(({ dir }) => dir)
  if (found[0] || (chosen && looked.length > 0)) return { folders: found[0] ?? [], looked }
  const usual = { dir: DEFAULT_FOLDER, convention: chosen ?? CONVENTIONS.files }
  return { folders: isFolder(path.join(root, DEFAULT_FOLDER)) ? [usual] : [], looked: [...looked, DEFAULT_FOLDER] }
}
