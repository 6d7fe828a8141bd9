import type { SourceFile } from '../../source/source-file.ts'
import { groupBy } from '../../support/group-by.ts'
import { rewriteFile } from '../rewrite-file.ts'
import type { Edit, Mention } from './mention.ts'

const overlap = (a: Edit, b: Edit): boolean => a.start === b.start || (a.start < b.end && b.start < a.end)
const isSame = (a: Edit, b: Edit): boolean => a.start === b.start && a.end === b.end && a.text === b.text

function edited({ text }: SourceFile, edits: readonly Edit[]): string {
  const distinct = edits.filter((edit, index) => edits.findIndex((other) => isSame(other, edit)) === index)
  return distinct
    .sort((a, b) => b.start - a.start)
    .reduce((rest, { start, end, text: fresh }) => rest.slice(0, start) + fresh + rest.slice(end), text)
}

/**
 * Rewrites the mentions that can be mended, and leaves every other byte as it is. Each file is replaced in one step.
 * @returns Those that were, and the others, each with its obstacle.
 */
export function fixMentions(mentions: readonly Mention[]): { fixed: Mention[]; left: Mention[] } {
  const isMendable = ({ edits, obstacle, isDoubt }: Mention): boolean => edits.length > 0 && !obstacle && !isDoubt
  const result = { fixed: [] as Mention[], left: mentions.filter((each) => !isMendable(each)) }
  for (const [source, own] of groupBy(mentions.filter(isMendable), (each) => each.source)) {
    const all = own.flatMap(({ edits }) => edits)
    const clashes = ({ edits }: Mention): boolean =>
      edits.some((edit) => all.some((other) => overlap(edit, other) && !isSame(edit, other)))
    const sound = own.filter((each) => !clashes(each))
    const failure =
      sound.length > 0
        ? rewriteFile(
            source.path,
            source.text,
            edited(
              source,
              sound.flatMap(({ edits }) => edits),
            ),
          )
        : undefined
    for (const mention of own) {
      const obstacle = clashes(mention) ? 'it stands for routes that have moved to different places' : failure
      if (obstacle) result.left.push({ ...mention, obstacle })
      else result.fixed.push(mention)
    }
  }
  return result
}
