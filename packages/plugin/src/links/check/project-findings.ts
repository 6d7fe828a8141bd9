import type { Settings } from '../../options/settings.ts'
import { describeChange, hasGeneratedFile, planOutputs } from '../../project/outputs.ts'
import type { Project } from '../../project/project.ts'
import { isError } from '../../support/diagnostics.ts'
import { relativePath } from '../../support/file-paths.ts'
import type { Finding } from '../finding.ts'
import { findTsconfigFaults } from './tsconfig.ts'

const about = (file: string, message: string): Finding => ({ file, line: 1, column: 1, href: null, message })

/** An app that only has its plain links checked has no use for types, nor for remarks on export names. */
export const usesTypedLinks = (settings: Settings): boolean =>
  !!settings.host.servesVirtualModules || !!settings.moduleFile || hasGeneratedFile(settings)

/** What is wrong apart from links: conflicts, stale types, and a tsconfig that does not load just these. */
export function findProjectFaults({ settings, table }: Project): Finding[] {
  const { root } = settings
  const hasExports = usesTypedLinks(settings)
  const errors = table.diagnostics
    .filter((each) => isError(each) && (hasExports || !each.isAboutExports))
    .map(({ files, message }) => about(files?.[0] ?? '.', message))
  if (settings.unreadRouter && !settings.host.servesVirtualModules)
    errors.push(about('package.json', settings.unreadRouter))
  if (errors.length > 0) return errors
  if (!hasExports) return []
  const { changes, declarationFile } = planOutputs(settings, table.routes)
  const faults = declarationFile ? findTsconfigFaults(settings, declarationFile) : []
  return [
    ...changes.map((change) => about(relativePath(root, change.file), describeChange(root, change))),
    ...faults.map(({ file, message }) => about(file, message)),
  ]
}
