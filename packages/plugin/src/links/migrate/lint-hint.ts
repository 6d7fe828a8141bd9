import fs from 'node:fs'
import path from 'node:path'
import type { Settings } from '../../options/settings.ts'
import { readSource } from '../../source/read-source.ts'

const ESLINT_CONFIG = /^(?:\.eslintrc(?:\.\w+)?|eslint\.config\.\w+)$/
/** The rule, and the presets that turn it on. */
const RESOLVES_IMPORTS =
  /no-unresolved|airbnb|plugin:import(?:-x)?\/(?:errors|recommended)|\bimport\w*\.flatConfigs\.(?:errors|recommended)/i

const FORMATS = /eslint-plugin-prettier|plugin:prettier|prettier\/prettier/

/** What the app's lint needs to accept the rewritten files, if it needs anything. */
export function lintHintFor({ root }: Settings): string | undefined {
  for (const name of fs.readdirSync(root).filter((each) => ESLINT_CONFIG.test(each))) {
    const { text } = readSource(path.join(root, name))
    if (!RESOLVES_IMPORTS.test(text) || /virtual:|no-unresolved['"]?\s*:\s*\[?\s*(?:0|['"]off)/.test(text)) {
      if (FORMATS.test(text))
        return 'Your ESLint also checks the format, and some lines are longer now. Run `eslint --fix`.'
      continue
    }
    const rule = `${text.includes('import-x') ? 'import-x' : 'import'}/no-unresolved`
    return `ESLint cannot resolve virtual:paths. Add this rule to ${name}: '${rule}': ['error', { ignore: ['^virtual:'] }]`
  }
  return undefined
}
