import fs from 'node:fs'
import { writeAtomically } from '../project/write-file.ts'
import { encodeSource, readSource } from '../source/read-source.ts'
import { reasonOf } from '../support/errors.ts'

/**
 * Gives a source file another text, in its own encoding and in one step.
 * @returns Why it stays as it was, if it does.
 */
export function rewriteFile(file: string, before: string, after: string): string | undefined {
  try {
    const saved = readSource(file)
    if (saved.text !== before) return 'the file has changed since it was read'
    const countWide = (text: string): number => text.replace(/\p{ASCII}/gu, '').length
    if (saved.encoding === 'legacy' && countWide(after) > countWide(before)) return 'the file is not saved as Unicode'
    fs.accessSync(file, fs.constants.W_OK)
    writeAtomically(file, [encodeSource({ ...saved, text: after })])
    return undefined
  } catch (error) {
    return `the file cannot be written (${reasonOf(error)})`
  }
}
