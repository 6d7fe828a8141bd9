import type { Module } from '../../source/evaluate/index.ts'
import { SyntaxFault } from '../../source/syntax.ts'
import { isMissing, reasonOf, UserError } from '../../support/errors.ts'

/** Why a file's links could not be found. One that has gone in the meantime needs no message. */
export function describeUnread({ name, file, evaluator }: Module, error: unknown): string[] {
  if (isMissing(error)) return []
  if (error instanceof SyntaxFault) {
    const { line, column } = evaluator.files.read(file).lines.positionOf(Math.max(0, error.offset))
    return [`${name}:${line}:${column} is passed over, since it does not parse: ${error.message}`]
  }
  const reason = error instanceof UserError ? error.message : `it cannot be read (${reasonOf(error).split('\n')[0]})`
  return [`${name} is passed over, since ${reason}.`]
}
