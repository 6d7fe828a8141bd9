import type { ConfigFile } from '../source/config/config-file.ts'
import {
  call,
  externalCallOf,
  get,
  optionsOf,
  plainOf,
  truthOf,
  type Module,
  type Value,
} from '../source/evaluate/index.ts'
import { child, children, type SyntaxNode } from '../source/syntax.ts'
import { LIMITS } from '../support/limits.ts'

export const PACKAGE = 'vite-plugin-typed-paths'

/** The arguments of each call of the plugin in a config, or in a list of plugins. */
function callsIn(value: Value, depth = 0): (Value | undefined)[] {
  if (depth > LIMITS.callDepth) return []
  return optionsOf(value).flatMap((option) => {
    const called = externalCallOf(option)
    if (called?.from === PACKAGE) return [called.args[0]?.value]
    if (option.kind === 'function') return callsIn(call(option, []), depth + 8)
    if (option.kind === 'list') return option.items.flatMap((item) => callsIn(item.value, depth + 1))
    return option.kind === 'dictionary'
      ? ['plugins', 'vite'].flatMap((key) => callsIn(get(option, key), depth + 8))
      : []
  })
}

/** The plugin's options, if the text of a config gives them. */
export function optionsInText(config: ConfigFile): { options: unknown } | undefined {
  const calls = callsIn(config.value).map((argument) => (argument ? plainOf(argument) : { data: {} }))
  const isOne = new Set(calls.map(({ data }) => JSON.stringify(data))).size === 1
  return isOne && calls.every((each) => !('unknownAt' in each)) ? { options: calls[0]!.data ?? {} } : undefined
}

/** The options of the plugin in a config that has run. */
export async function optionsInRun(value: unknown): Promise<unknown> {
  const settled = (await value) as
    { name?: string; api?: { options?: unknown }; plugins?: unknown; vite?: unknown } | unknown[] | undefined
  if (Array.isArray(settled)) return (await Promise.all(settled.map(optionsInRun))).find(Boolean)
  if (settled?.name === 'typed-paths') return settled.api?.options
  return settled && !settled.name ? optionsInRun([settled.plugins, settled.vite]) : undefined
}

/** Whether loading a module may end in a `throw` of its own. Then its tool would not get what its text says. */
export function mayThrow({ scope }: Module): boolean {
  const throws = (node: SyntaxNode | null): boolean => {
    if (node?.type !== 'IfStatement')
      return node?.type === 'ThrowStatement' || (node?.type === 'BlockStatement' && children(node, 'body').some(throws))
    return throws(child(node, 'consequent')) && truthOf(scope.evaluate(child(node, 'test'))) !== false
  }
  return children(scope.node, 'body').some(throws)
}
