// oxlint passes each script of a component by itself, under the component's name, and never its markup.
import { Lines } from '../../source/position.ts'
import { readSource } from '../../source/read-source.ts'
import { scriptsOf, type ScriptBlock } from '../../source/scripts.ts'
import type { Span } from '../../source/syntax.ts'
import { isFile } from '../../support/file-system.ts'
import type { Problem } from './protocol.ts'

/** A linted script, and where it stands in the text of the whole component. */
export interface PlacedScript extends Span {
  whole: string
  /** The component's other scripts, which are linted by themselves. */
  others: Span[]
}

/** How many characters of the lines of `text` a saved script has too. */
function likeness({ code }: ScriptBlock, text: string): number {
  const saved = new Set(code.split('\n'))
  const shared = text.split('\n').reduce((sum, line) => sum + (saved.has(line) ? line.length : 0), 0)
  return code.trim() === text.trim() ? Infinity : shared
}

/** Puts a script, saved or not, in the place of the saved script that is most like it. */
export function placeScript(file: string, text: string): PlacedScript {
  let saved = isFile(file) ? readSource(file).text : ''
  if (scriptsOf(file, saved).length === 0)
    saved = (file.endsWith('.astro') ? '---\n---\n' : '<script lang="ts"></script>\n') + saved
  const blocks = scriptsOf(file, saved)
  // Unchanged text may also be a script that is not part of the module, such as one that a page sends to the browser.
  const found = text.trim() ? saved.indexOf(text) : -1
  const isInBlock = blocks.some(({ start, code }) => start <= found && found < start + code.length)
  const [replaced] =
    found >= 0 && !isInBlock
      ? [{ start: found, code: text }]
      : blocks.toSorted((a, b) => likeness(b, text) - likeness(a, text))
  const isSaved = replaced!.code.trim() === text.trim() && replaced!.code.includes(text)
  const start = replaced!.start + (isSaved ? replaced!.code.indexOf(text) : 0)
  // On lines of its own, whatever white space the linter has left off.
  const whole = isSaved ? saved : `${saved.slice(0, start)}${text}\n${saved.slice(start + replaced!.code.length)}`
  const end = start + text.length
  const others = scriptsOf(file, whole)
    .map((each) => ({ start: each.start, end: each.start + each.code.length }))
    .filter((each) => each.end < start || each.start > end)
  return { whole, start, end, others }
}

/** A problem of the whole component, as the script shows it. One in the markup stands at the top of the first script. */
export function problemInScript(problem: Problem, script: PlacedScript): Problem[] {
  const { message, start, end, suggestion } = problem
  const holds = (span: Span): boolean => start !== undefined && span.start <= start && end! <= span.end
  const moved = <Each extends Span>(span: Each): Each => ({
    ...span,
    start: span.start - script.start,
    end: span.end - script.start,
  })
  if (holds(script)) return [moved({ message, start: start!, end: end!, suggestion: suggestion && moved(suggestion) })]
  if (script.others.some((other) => holds(other) || other.start < script.start)) return []
  if (start === undefined) return [problem]
  const { line, column } = new Lines(script.whole).positionOf(start)
  return [{ message: `In the markup, at ${line}:${column}: ${message}` }]
}
