import type { Value } from '../../source/evaluate/index.ts'
import type { RouterDialect } from './dialect.ts'
import type { Globs } from './globs.ts'
import type { TreeRoute } from './route-tree.ts'
import type { Reading } from './trees.ts'
import { comesFrom } from './unknown.ts'

const OUR_MODULES = /^(?:virtual:paths|vite-plugin-typed-paths|typed-paths)(?:\/|$)/

/** The module of some plugin, or a file of the app that is not there yet. */
const GENERATED = /^(?:virtual:|~(?!\/)).*(?:route|page)|^\./

/** A route that is made from our own modules is in the table already. */
export const isFromOurModules = (value: Value): boolean =>
  comesFrom(value, OUR_MODULES) || /['"]virtual:paths\/routes['"]/.test(value.at.scope.module.source.text)

const isWrittenOut = ({ record }: TreeRoute): boolean =>
  record
    .pathsOf('path')
    .every(
      ({ value }) =>
        value.kind !== 'text' || value.parts.every(({ at }) => /^(?:Literal|TemplateElement)$/.test(at.node.type)),
    )

/** Whether a router may get routes from the names of files: through our modules, a plugin or a glob. */
export function servesFiles(roots: readonly Reading[], { fileRoutes }: RouterDialect, globs: Globs): boolean {
  const routes = roots.flatMap(({ tree }) => tree.routes)
  const unknown = roots.flatMap(({ tree }) => tree.unknown.map(({ value }) => value))
  const isGenerated = (value: Value): boolean =>
    isFromOurModules(value) || [GENERATED, fileRoutes].some((from) => from && comesFrom(value, from))
  if (unknown.some(isGenerated)) return true
  // A glob may also gather modules that each declare some routes.
  if (!globs.hasPages || routes.some(({ at }) => globs.modules.has(at.scope.module))) return false
  return unknown.length > 0 || !routes.every(isWrittenOut)
}
