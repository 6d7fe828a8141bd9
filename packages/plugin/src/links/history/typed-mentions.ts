import type { Route } from '../../table/types.ts'
import { routeOf } from '../typed/judge.ts'
import type { TypedFile } from '../typed/scanner.ts'
import { editFor, isExcused } from '../typed/typed-finding.ts'
import { UNKNOWN_SUCCESSOR, type Mention } from './mention.ts'
import { renamedParamsOf, renameKey } from './param-mentions.ts'
import type { Succession } from './successors.ts'

/**
 * The typed links of a file that name a route as it was.
 * @param isAdded Whether the change has written what stands at an offset, which then means the route of today.
 */
export function typedMentions(
  { source, links }: TypedFile,
  then: readonly Route[],
  { successors, current }: Succession,
  isAdded: (offset: number) => boolean,
): Mention[] {
  return links.flatMap((link): Mention[] => {
    const { start, end, by, key, given, isIndirect } = link
    const [old, named] = [routeOf(link, then), routeOf(link, current)]
    const successor = old && successors.get(old)
    if (!old || isExcused(source, link) || (named && named !== successor && isAdded(start))) return []
    const renamed = renamedParamsOf(old.params, successor?.params ?? [])
    const params = given?.params.filter(({ name }) => renamed.has(name)) ?? []
    // A local name is mended where it is imported.
    const isMisnamed = (!successor || named !== successor) && !isIndirect
    const hasHiddenParams = renamed.size > 0 && given?.isComplete === false && params.length < renamed.size
    if (!isMisnamed && params.length === 0 && !hasHiddenParams) return []
    const edit = isMisnamed && successor ? editFor(source, link, successor[by]) : undefined
    const obstacle = !successor
      ? UNKNOWN_SUCCESSOR
      : given && successor.params.length !== old.params.length
        ? 'the route has other params now'
        : hasHiddenParams
          ? 'its params are not written in place'
          : undefined
    // A pattern that a constant holds is mended there, as any text is.
    if (isMisnamed && successor && !edit && params.length === 0 && !obstacle) return []
    const edits = [
      ...(edit ? [edit] : []),
      ...params.map((param) => renameKey(source, param, param.isShorthand, renamed.get(param.name)!)),
    ]
    const message = successor
      ? `${old.pattern} is now ${successor.pattern}${by === 'name' ? `, named "${successor.name}"` : ''}.`
      : `${old.pattern} is gone.`
    return [
      {
        source,
        start,
        end,
        shown: key,
        rule: isMisnamed ? 'moved-route' : 'renamed-param',
        message,
        edits: obstacle ? [] : edits,
        obstacle,
      },
    ]
  })
}
