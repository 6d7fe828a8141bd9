import fs from 'node:fs'
import path from 'node:path'
import { UNREAD_ROUTERS } from '../frameworks/index.ts'
import { readPackageJson, workspaceAt } from '../source/workspace.ts'
import { relativePath } from '../support/file-paths.ts'
import { findUp, isFile, isFolder } from '../support/file-system.ts'
import { frameworksIn } from './detect.ts'

/** Deep enough for `src/web/client`, and shallow enough to be quick in a large repository. */
const SEARCH_DEPTH = 3
/** Folders of apps that only show or test something, and of code that is not the repository's own. */
const NOT_SHIPPED =
  /(?:^|\/)(?:\.[^/]+|_*(?:examples?|samples?|demos?|templates?|starters?|playgrounds?|sandbox(?:es)?|fixtures?|tests?|e2e|benchmarks?|vendor|third.party|node_modules|dist)_*|template-[^/]+)(?:\/|$)/i
const START_PAGES = ['index.html', 'public/index.html', 'src/index.html']

/** Nx gives an app a project.json, and keeps its dependencies in the package.json of the root. */
const isPackage = (folder: string): boolean =>
  ['package.json', 'project.json'].some((name) => isFile(path.join(folder, name)))

/** Whether a package has a router and can be started. A library may have a router too, for its links or its demo. */
function isApp(folder: string): boolean {
  const own = readPackageJson(folder)
  const nearest = findUp(folder, 'package.json')
  const { dependencies, devDependencies, typedPaths } =
    own ?? (nearest ? readPackageJson(path.dirname(nearest)) : undefined) ?? {}
  if (own && typedPaths) return true
  const names = new Set(Object.keys({ ...dependencies, ...devDependencies }))
  const frameworks = frameworksIn(names)
  const hasRouter =
    frameworks.length > 0 ||
    names.has('vite-plugin-typed-paths') ||
    UNREAD_ROUTERS.some(({ packages }) => packages.some((name) => names.has(name)))
  const isImportable = Boolean(own?.exports ?? own?.module ?? own?.main)
  if (!hasRouter || (isImportable && own?.peerDependencies)) return false
  const routesFolders = frameworks
    .filter(({ packages }) => packages.some((name) => names.has(name)))
    .flatMap(({ fileRouting }) => fileRouting.flatMap(({ folders }) => folders))
  // The root of a workspace often has a script that starts its apps.
  const hasStartScript = ['dev', 'start', 'serve'].some((name) => own?.scripts?.[name]) && !workspaceAt(folder)
  return (
    routesFolders.some((each) => isFolder(path.join(folder, each))) ||
    START_PAGES.some((each) => isFile(path.join(folder, each))) ||
    (hasStartScript && !own?.exports && !own?.module)
  )
}

function subfoldersOf(folder: string): string[] {
  try {
    const entries = fs.readdirSync(folder, { withFileTypes: true })
    return entries.flatMap((each) => (each.isDirectory() ? path.join(folder, each.name) : []))
  } catch {
    return []
  }
}

/**
 * The apps below the root of a monorepo, as absolute folders in order: packages of its workspace or, failing those, near
 * subfolders such as `frontend`. Only manifests and file names are read, so opening one may still give a `NoRoutesError`.
 */
export function findApps(root: string): string[] {
  const isShipped = (folder: string): boolean => !NOT_SHIPPED.test(relativePath(root, folder))
  const below = (folder: string, depth: number): string[] => {
    const members = workspaceAt(folder)?.packages.map((each) => each.folder) ?? []
    const apps = members.filter(isShipped).filter(isApp)
    if (apps.length > 0 || depth === SEARCH_DEPTH) return apps
    return subfoldersOf(folder)
      .filter(isShipped)
      .flatMap((each) => (isPackage(each) && isApp(each) ? [each] : below(each, depth + 1)))
  }
  return below(root, 0).sort()
}

/** The folder of the app that a file belongs to: the nearest package above it that is an app, or else the nearest one. */
export function appOf(file: string): string | undefined {
  const packages: string[] = []
  for (let folder = file; folder !== path.dirname(folder);) {
    folder = path.dirname(folder)
    if (isPackage(folder)) packages.push(folder)
  }
  return packages.find(isApp) ?? packages[0]
}
