import type { Module } from '../source/evaluate/index.ts'

/** A file that has just been created, and that its framework or its author is about to fill. */
export const isBlank = ({ source }: Module): boolean => source.text.trim() === ''

/**
 * Whether a file exports a value by one of some names. It is parsed only if its text leaves a doubt, and while it is
 * half edited, the name in its text is enough.
 * @param names As alternatives of a regular expression.
 */
export function hasExport(page: Module, names: string): boolean {
  const { text } = page.source
  if (!new RegExp(String.raw`\b(?:${names})\b`).test(text)) return false
  const declared = new RegExp(String.raw`^export (?:const |(?:async )?function )?(?:${names})\b`, 'm').exec(text)
  // After the start of a comment or a template, it may be only text.
  if (declared && !/\/\*|`/.test(text.slice(0, declared.index))) return true
  const name = new RegExp(`^(?:${names})$`)
  return page.fault !== undefined || [...page.exports.named.keys()].some((each) => name.test(each))
}
