import path from 'node:path'
import { externalCallOf, get, plainOf, valueFrom, type Value } from '../../source/evaluate/index.ts'
import { relativePath } from '../../support/file-paths.ts'
import type { Convention } from '../convention.ts'
import type { ConfiguredFolder } from '../framework.ts'
import { convention as hybrid } from '../remix-flat-routes/convention.ts'
import { convention } from './convention.ts'
import { readReactRouterPath } from './path.ts'

/** A folder of flat routes. The globs of `ignoredRouteFiles` are relative to the app directory. */
export function flatFolder(appDirectory: string, name: string, ignored: readonly string[]): ConfiguredFolder {
  const dir = path.resolve(appDirectory, name)
  const start = `${relativePath(appDirectory, dir)}/`
  const ignore = ignored.flatMap((glob) => {
    const own = glob.replace(/^(?:\*\*|\.)\//, '')
    if (own.startsWith(start)) return own.slice(start.length)
    return glob.startsWith('**') ? glob : glob.startsWith('*/') ? glob.slice(2) : []
  })
  return { dir, convention, ignore }
}

interface HybridOptions {
  appDir?: string
  basePath?: string
  ignoredRouteFiles?: string[]
  paramPrefixChar?: string
  nestedDirectoryChar?: string
}

function hybridFolders(root: string, names: string | string[], options: HybridOptions): ConfiguredFolder[] {
  const { appDir = 'app', basePath = '', paramPrefixChar = '$', nestedDirectoryChar = '+' } = options
  const own: Convention = {
    ...hybrid,
    read: (file, extensions) =>
      hybrid.read(file.replaceAll(`${nestedDirectoryChar}/`, '+/').replaceAll(paramPrefixChar, '$$'), extensions),
  }
  return [names].flat().map((name) => ({
    dir: path.resolve(root, appDir, name),
    convention: own,
    prefix: readReactRouterPath(basePath),
    ignore: options.ignoredRouteFiles,
  }))
}

/** The folders that a call of either `flatRoutes` reads; `undefined` for another value, or if an option is not known. */
export function readFolderCall(value: Value, root: string, appDirectory: string): ConfiguredFolder[] | undefined {
  const { from = '', name = '', args = [] } = externalCallOf(value) ?? {}
  const argument = (index: number): Value => args[index]?.value ?? valueFrom({}, value.at)
  if (/^@(?:react-router|remix-run)\/fs-routes$/.test(from) && name === 'flatRoutes') {
    const { data } = plainOf(argument(0)) as { data?: { rootDirectory?: string; ignoredRouteFiles?: string[] } }
    return data && [flatFolder(appDirectory, data.rootDirectory ?? 'routes', data.ignoredRouteFiles ?? [])]
  }
  if (from !== 'remix-flat-routes' || !/^(?:flatRoutes|default)$/.test(name)) return undefined
  const { data: names } = plainOf(argument(0)) as { data?: string | string[] }
  const { data: options } = plainOf(argument(2)) as { data?: HybridOptions }
  const hasOwnRule = get(argument(2), 'routeRegex').kind !== 'primitive' || options?.nestedDirectoryChar === ''
  return names && options && !hasOwnRule ? hybridFolders(root, names, options) : undefined
}
