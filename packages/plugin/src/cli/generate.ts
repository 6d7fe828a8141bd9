import { Generator } from '../project/generator.ts'
import { describeChange, planOutputs } from '../project/outputs.ts'
import { relativePath } from '../support/file-paths.ts'
import type { Command } from './command.ts'
import { log, say } from './output.ts'

export const generate: Command = async (project, switches) => {
  const { root } = project.settings
  const generator = new Generator(project, log)
  if (switches.has('watch')) {
    const { watch } = await import('./watch.ts')
    watch(generator, switches.has('poll'))
    return new Promise(() => {})
  }
  if (switches.has('check')) {
    const { changes } = planOutputs(project.settings, project.usableRoutes())
    for (const change of changes) say(describeChange(root, change))
    if (changes.length > 0) return 1
    say(`${project.summary}. The types are up to date.`)
    return 0
  }
  const written = generator.write().changes.filter(({ content }) => content)
  const files = written.map(({ file }) => relativePath(root, file))
  say(`${project.summary}. ${files.length > 0 ? `Wrote ${files.join(' and ')}.` : 'Nothing to write.'}`)
  return 0
}
