import { describe, expect, test } from 'vitest'
import { CONVENTIONS, type ConventionName } from '../../packages/plugin/src/frameworks/index.ts'
import { readEntry } from '../../packages/plugin/src/table/entry.ts'

/**
 * @param rules For each file: its pattern, `null` for no route, or what its error says.
 * @param leftOut Names that the framework accepts, but that no pattern can express.
 */
export function testConvention(
  name: ConventionName,
  rules: Record<string, string | null | RegExp>,
  leftOut: string[] = [],
) {
  const convention = CONVENTIONS[name]
  const read = (file: string) =>
    readEntry({ file, source: 'routes', strict: convention.strict ?? false }, () =>
      convention.read(file, convention.extensions),
    )
  const cases = Object.entries(rules)

  describe(`${name}`, () => {
    test.each(cases.filter(([, result]) => !(result instanceof RegExp)))('%s is %s', (file, pattern) => {
      const { entry, diagnostics } = read(file)
      expect([entry?.pattern ?? null, diagnostics]).toEqual([pattern, []])
    })

    test.each(cases.filter(([, result]) => result instanceof RegExp))(
      '%s is an error that names the file',
      (file, message) => {
        const [diagnostic] = read(file).diagnostics
        expect(diagnostic).toMatchObject({ severity: 'error', message: expect.stringMatching(message!) })
        expect(diagnostic!.message).toContain(`${file}: `)
      },
    )

    test.each(leftOut)('%s is left out with a warning', (file) => {
      expect(read(file)).toEqual({
        diagnostics: [{ severity: 'warning', message: expect.stringContaining('It is left out'), files: [file] }],
      })
    })
  })
}
