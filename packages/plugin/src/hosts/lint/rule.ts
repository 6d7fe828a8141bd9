import { randomUUID } from 'node:crypto'
import path from 'node:path'
import { Lines } from '../../source/position.ts'
import { ask } from './client.ts'
import type { Problem } from './protocol.ts'

interface Position {
  line: number
  column: number
}

/** What the rule uses of ESLint's context, which oxlint has too. */
interface Context {
  filename: string
  physicalFilename: string
  sourceCode: { text: string; getLocFromIndex?(index: number): Position }
  languageOptions?: { parser?: { name?: string } }
  report(descriptor: object): void
}

/** By app, what is wrong with it and the one file that shows it. */
const failures = new Map<string, { message: string; file: string }>()

/** A failure is reported in the first file that meets it, as often as that file is linted. */
function failureIn(file: string, app: string, message: string | undefined): Problem[] {
  if (message === undefined) failures.delete(app)
  else if (failures.get(app)?.message !== message) failures.set(app, { message, file })
  return failures.get(app)?.file === file ? [{ message: `Links are not checked: ${message}` }] : []
}

function findProblems({ filename, physicalFilename, sourceCode, languageOptions }: Context): Problem[] {
  // A block that a processor has cut from a file, such as code in Markdown, or text with no file name.
  if (filename !== physicalFilename || filename.startsWith('<')) return []
  const file = path.resolve(filename)
  const isScriptOnly = languageOptions?.parser?.name === 'oxlint'
  const reply = ask({ kind: 'lint', file, text: sourceCode.text, isScriptOnly })
  if ('crash' in reply) return failureIn(file, '', reply.crash)
  failures.delete('')
  return [...failureIn(file, reply.app, reply.failure), ...reply.problems]
}

function reportProblems(context: Context): void {
  const { sourceCode } = context
  // Only the Markdown language, in its older versions, lacks the method. Its columns count from 1, as ours do.
  const at = (offset: number): Position =>
    sourceCode.getLocFromIndex?.(offset) ?? new Lines(sourceCode.text).positionOf(offset)
  for (const { message, start = 0, end = start, suggestion } of findProblems(context)) {
    // As data, since a linter would fill in any `{{ name }}` in the text of a link.
    const suggest = suggestion && {
      messageId: 'replace',
      data: { text: suggestion.text },
      fix: () => ({ range: [suggestion.start, suggestion.end], text: suggestion.text }),
    }
    const loc = { start: at(start), end: at(end) }
    context.report({ loc, messageId: 'finding', data: { message }, suggest: suggest ? [suggest] : [] })
  }
}

/** Reports what `check` finds in a file. It goes by the file's text, so any parser's tree will do. */
export const noDeadLinks = {
  meta: {
    type: 'problem',
    docs: { description: 'Disallow links that lead to no route', recommended: true },
    hasSuggestions: true,
    schema: [],
    messages: { finding: '{{ message }}', replace: 'Change to {{ text }}' },
  } as object,
  create(context: unknown): Record<string, () => void> {
    const report = (): void => reportProblems(context as Context)
    // The top node of a script or a component, and that of Markdown.
    return { Program: report, root: report }
  },
}

/** A text that changes whenever a finding below the current folder does. Where that is not known, it always changes. */
export function digestFindings(): string {
  const reply = ask({ kind: 'digest', folder: process.cwd() })
  return ('digest' in reply && reply.digest) || randomUUID()
}
