// The one answer to "is this a test?". Stories, mocks and helpers of tests count as tests.

const TEST_NAME = /\.(?:test|spec|test-d|e2e|cy|stories|story)\.[^/]+$|(?:^|\/)(?:__\w+__|\.storybook)\//
const TEST_HELPER = /(?:^|\/)(?:testing|mocks?)\/|\btest-?(?:util|helper|render|wrapper)/i
const TEST_FOLDER = /(?:^|\/)(?:tests?|e2e|cypress|playwright|stories|fixtures)\//i
const TEST_PACKAGE =
  /^(?:vitest|@vitest\/|@jest\/|jest$|node:test|bun:test|mocha$|cypress$|@playwright\/|@testing-library\/|@\w+\/test-utils|@storybook\/)/
const PACKAGE_IMPORT = /^(?:import\b[^'"]*|\} from )['"]([@a-z][^'"\n]*)['"]/gm

/** Whether a path is one that only a test has, such as `a.test.ts` or `__mocks__/a.ts`. It has forward slashes. */
export const isNamedAsTest = (file: string): boolean => TEST_NAME.test(file)

/** Whether a path is that of something which tests share, such as a mock or a wrapper for rendering. */
export const isTestHelper = (file: string): boolean => TEST_HELPER.test(file)

/** Whether a path suggests a test. An app may also have pages in `stories/`, so what the app imports overrules this. */
export const liesAmongTests = (file: string): boolean =>
  TEST_NAME.test(file) || TEST_FOLDER.test(file) || isTestHelper(file)

/** Whether an import names a test runner, or a library that only tests use. */
export const isTestPackage = (specifier: string): boolean => TEST_PACKAGE.test(specifier)

/** Whether a file's imports give it away as a test, whatever it is called. This does not parse it. */
export function importsTestPackage(text: string): boolean {
  return [...text.matchAll(PACKAGE_IMPORT)].some(([, specifier]) => isTestPackage(specifier!))
}
