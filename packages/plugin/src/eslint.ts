import { digestFindings, noDeadLinks } from './hosts/lint/rule.ts'

/** The shape that ESLint and oxlint ask of a plugin. It needs the types of neither. */
interface LintPlugin {
  meta: { name: string; namespace: string; readonly version: string }
  rules: { 'no-dead-links': { meta: object; create(context: unknown): Record<string, (node: unknown) => void> } }
  configs: { recommended: { name: string; plugins: Record<string, LintPlugin>; rules: Record<string, 'error'> } }
}

const plugins: Record<string, LintPlugin> = {}

/**
 * The findings of `typed-paths check` as a rule for ESLint and oxlint, so that an editor underlines a dead link.
 *
 * @example
 * import typedPaths from 'vite-plugin-typed-paths/eslint'
 * export default [typedPaths.configs.recommended]
 */
const plugin: LintPlugin = {
  meta: {
    name: 'typed-paths',
    namespace: 'typed-paths',
    // `eslint --cache` sees no other file than the one it lints, but drops its results when a plugin's version changes.
    get version() {
      return digestFindings()
    },
  },
  rules: { 'no-dead-links': noDeadLinks },
  configs: {
    recommended: { name: 'typed-paths/recommended', plugins, rules: { 'typed-paths/no-dead-links': 'error' } },
  },
}
plugins['typed-paths'] = plugin

export default plugin
