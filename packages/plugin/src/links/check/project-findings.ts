import { describeChange, planOutputs } from '../../project/outputs.ts'
import type { Project } from '../../project/project.ts'
import { isError } from '../../support/diagnostics.ts'
import { relativePath } from '../../support/file-paths.ts'
import type { Finding } from './finding.ts'
import { findUnloadedDeclaration } from './tsconfig.ts'

const about = (file: string, message: string): Finding => ({ file, line: 1, column: 1, href: null, message })

/** What is wrong apart from links: conflicts, stale types, and types that tsconfig does not load. */
export function findProjectFaults({ settings, table }: Project): Finding[] {
  const { root } = settings
  const errors = table.diagnostics.filter(isError).map(({ files, message }) => about(files?.[0] ?? '.', message))
  if (errors.length > 0) return errors
  const { changes, declarationFile } = planOutputs(settings, table.routes)
  const unloaded = declarationFile && findUnloadedDeclaration(root, declarationFile)
  return [
    ...changes.map((change) => about(relativePath(root, change.file), describeChange(root, change))),
    ...(unloaded ? [about(unloaded.file, unloaded.message)] : []),
  ]
}
