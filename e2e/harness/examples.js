import assert from 'node:assert/strict'
import fs from 'node:fs'
import path from 'node:path'
import { repository } from '../../scripts/run.js'
import { filesOf } from './adapter.js'

const folder = path.join(repository, 'docs/frameworks')
const COMMENT = /^\s*(?:\/\/|<!--|\{\/\*|#)\s*(.*?)\s*(?:-->|\*\/\})?$/

/** The names of the pages that docs/frameworks has, or that an app says it has. */
export const pagesOf = (adapters) => [
  ...new Set([...adapters.map(({ doc }) => doc), ...fs.readdirSync(folder).map((file) => path.basename(file, '.md'))]),
]

const linesOf = (text) => text.split('\n').map((line) => line.trim())

/** Whether the example is a part of the text, apart from indentation and empty lines. A comment `…` skips lines. */
function isPartOf(example, text) {
  const lines = example.filter(Boolean).map((line) => (COMMENT.exec(line)?.[1] === '…' ? '\0' : line))
  const whole = `\n${linesOf(text).filter(Boolean).join('\n')}\n`
  let from = 0
  for (const piece of `\n${lines.join('\n')}\n`.split('\0')) {
    const at = whole.indexOf(piece, from)
    if (at < 0) return false
    from = at + piece.length - 1
  }
  return true
}

/** Each example on a page names a file in its first line, and must be text of that file in one of the page's apps. */
export function checkExamples(page, adapters) {
  const apps = adapters.filter(({ doc }) => doc === page).map(filesOf)
  assert(apps.length > 0, `No app has docs/frameworks/${page}.md as its page`)
  const blocks = fs.readFileSync(path.join(folder, `${page}.md`), 'utf8').matchAll(/^ *```(\w*)\n(.*?)^ *```$/gms)
  const examples = [...blocks].filter(([, language]) => language !== 'sh' && language !== 'text')
  assert(examples.length > 0, 'The page has no example')
  for (const [, , code] of examples) {
    const [first, ...example] = linesOf(code)
    const file = COMMENT.exec(first)?.[1]
    const texts = apps.map((files) => files[file]).filter(Boolean)
    assert(texts.length > 0, `The first line must be a comment that names a file of the app:\n${code}`)
    assert(
      texts.some((text) => isPartOf(example, text)),
      `This is not the text of ${file}:\n${code}`,
    )
  }
  return `${examples.length} examples are the app's own text`
}
