import type { SourceFile } from '../../source/source-file.ts'
import { child, children, isNode, nameOf, unwrapped, walk, type Span, type SyntaxNode } from '../../source/syntax.ts'
import type { Token } from '../../support/grammar.ts'
import { isIgnored } from '../find/ignore-comments.ts'
import { dottedName, keyOf } from '../find/slots.ts'
import type { Edit, Mention } from './mention.ts'
import { ancestorsOf, type Nested } from './trees.ts'

/** Maps the old name of each renamed param to its new one. */
export type RenamedParams = ReadonlyMap<string, string>

const PARAMS = /(?:^|\.)(?:params|useParams|(?:router|context|ctx|req|useRouter)\.query)(?:\.value)?$/
const PARAMS_TYPE = /\b(?:[pP]arams\??\s*[:=]|useParams<|(?:type|interface) \w*Params\b)[^;{}]*$/
const IDENTIFIER = /^[A-Za-z_$][\w$]*$/

/** Params are told apart by their order, so they must be as many as before. */
export function renamedParamsOf(then: readonly Token[], now: readonly Token[]): RenamedParams {
  const pairs = then.length === now.length ? then.map(({ text }, index) => [text, now[index]!.text] as const) : []
  return new Map(pairs.filter(([old]) => !now.some(({ text }) => text === old)))
}

/** The edit that gives a key another name, and keeps the variable of a shorthand. */
export function renameKey({ text }: SourceFile, { start, end }: Span, isShorthand: boolean, name: string): Edit {
  const written = text.slice(start, end)
  const key = /^['"]/.test(written) ? written[0] + name + written[0] : IDENTIFIER.test(name) ? name : `'${name}'`
  return { start, end, text: isShorthand ? `${key}: ${written}` : key }
}

function mentionAt(
  source: SourceFile,
  key: SyntaxNode,
  isShorthand: boolean,
  renamed: RenamedParams,
  isMember = false,
): Mention[] {
  const old = nameOf(key)
  const name = old === undefined ? undefined : renamed.get(old)
  if (name === undefined || isIgnored(source, key.start)) return []
  const obstacle =
    isMember && key.type === 'Identifier' && !IDENTIFIER.test(name) ? 'the new name needs brackets' : undefined
  const edits = obstacle ? [] : [renameKey(source, key, isShorthand, name)]
  return [
    {
      source,
      start: key.start,
      end: key.end,
      shown: old!,
      rule: 'renamed-param',
      message: `The param "${old}" is now "${name}".`,
      edits,
      obstacle,
    },
  ]
}

function isParams(value: unknown): boolean {
  if (!isNode(value)) return false
  const node = unwrapped(value)
  if (node.type === 'AwaitExpression') return isParams(node.argument)
  return PARAMS.test(dottedName(node)) || (dottedName(node) === 'use' && isParams(children(node, 'arguments')[0]))
}

/** A read of a param in one of its route's own files: `params.id`, `{ id } = useParams()`, and their types. */
export function paramRead(nested: Nested, source: SourceFile, renamed: RenamedParams): Mention[] {
  const { node } = nested
  const [object, holder] = ancestorsOf(nested)
  if (
    node.type === 'MemberExpression' &&
    isParams(node.object) &&
    (!node.computed || child(node, 'property').type === 'Literal')
  )
    return mentionAt(source, child(node, 'property'), false, renamed, true)
  if (!object || !isNode(node.key) || node.computed) return []
  const isTaken = object.type === 'ObjectPattern' && isParams(holder?.init)
  const isUnderParams =
    holder?.type === 'Property' &&
    keyOf(holder) === 'params' &&
    !children(ancestorsOf(nested)[2]!, 'properties').some((each) => /^(?:name|to|href)$/.test(keyOf(each)))
  const isType =
    node.type === 'TSPropertySignature' &&
    PARAMS_TYPE.test(source.text.slice(Math.max(0, object.start - 80), object.start))
  const isListed =
    object.type === 'ObjectExpression' &&
    ancestorsOf(nested).some((each) => nameOf(each.id as SyntaxNode | undefined) === 'generateStaticParams') &&
    holder?.type !== 'CallExpression'
  return isTaken || isUnderParams || isType || isListed
    ? mentionAt(source, node.key, node.shorthand === true, renamed)
    : []
}

/** The keys that a link gives beside its pattern or its name: in `params`, or in the next argument. */
export function givenParams(owner: SyntaxNode, source: SourceFile, renamed: RenamedParams): Mention[] {
  const objects = children(owner, 'arguments').slice(1, 2)
  walk(owner, (node) => {
    if ((node.key || node.type === 'JSXAttribute') && isNode(node.value) && keyOf(node) === 'params')
      objects.push(node.value)
  })
  return objects
    .flatMap((object) => children(unwrapped(object), 'properties'))
    .flatMap((property) =>
      isNode(property.key) && !property.computed
        ? mentionAt(source, property.key, property.shorthand === true, renamed)
        : [],
    )
}
