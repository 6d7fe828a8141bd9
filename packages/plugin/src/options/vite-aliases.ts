import fs from 'node:fs'
import path from 'node:path'
import type { AppReader } from '../source/app-reader.ts'
import { get, itemsOf, optionsOf, stringOf, type Value } from '../source/evaluate/index.ts'

function pairsIn(alias: Value): (string | undefined)[][] {
  if (alias.kind === 'dictionary') return [...alias.properties].map(([name, target]) => [name, stringOf(target.value)])
  return itemsOf(alias).items.map(({ value }) => ['find', 'replacement'].map((key) => stringOf(get(value, key))))
}

/** Those of Vite's `resolve.alias` that lead into the app, as far as the config's text tells. */
export function readViteAliases({ root, viteConfig }: AppReader): Record<string, string> {
  const pairs = viteConfig ? optionsOf(viteConfig.at('resolve', 'alias')).flatMap(pairsIn) : []
  return Object.fromEntries(
    pairs.flatMap(([name, target]) => {
      if (!name || !target || !(target.startsWith('.') || path.isAbsolute(target))) return []
      // Vite also takes `/src` for a path from the root.
      return [
        [name, target.startsWith('/') && fs.existsSync(path.join(root, target)) ? path.join(root, target) : target],
      ]
    }),
  )
}
