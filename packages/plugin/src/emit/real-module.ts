import type { Settings } from '../options/settings.ts'
import type { Route } from '../table/types.ts'
import { parseStatements, type ParseSettings } from './parse.ts'
import { constantName, exportRoute, importPath } from './path-exports.ts'
import {
  routeDoc,
  signatureOf,
  TABLE_OPENING,
  tableRow,
  typesAfterTable,
  type Locate,
  type TypeSettings,
} from './route-types.ts'
import { BUNDLED_RUNTIME, HEADER, UNFORMATTED } from './text.ts'

/** The exports of `virtual:paths` as a real TypeScript file, for code that no bundler of ours reads. */
export function emitRealModule(
  routes: readonly Route[],
  settings: TypeSettings & ParseSettings & Pick<Settings, 'parseNames'>,
  locate: Locate,
  semicolons: boolean,
): string {
  const runtime = settings.dependencies.has('typed-paths') ? 'typed-paths' : BUNDLED_RUNTIME
  const [parseImports, parseExports] = parseStatements(routes, settings, runtime)
  const imports = [
    `import type * as $ from '${runtime}'`,
    ...parseImports,
    ...(routes.length > 0 ? importPath(runtime, settings, routes) : []),
  ]
  const rows: string[] = []
  const constants = routes.map((route) => {
    const signature = signatureOf(route, settings, locate)
    const { declaredPath, literal } = signature
    rows.push(tableRow(route, signature, constantName(route)))
    // `isolatedDeclarations` asks for every type to be written out.
    const [constant, ...more] = exportRoute(
      route,
      declaredPath ? ` as unknown as ${declaredPath}` : ` as $.Path<${literal}>`,
    )
    return [`${routeDoc(route)}\n${constant}`, ...more]
  })
  const end = (statement: string): string => (semicolons ? `${statement};` : statement)
  const table = [...TABLE_OPENING, ...rows, '}'].join('\n')
  const paragraphs = [
    ...[imports, ...constants, parseExports]
      .filter(({ length }) => length > 0)
      .map((statements) => statements.map(end)),
    [table, ...typesAfterTable(settings).map((lines) => end(lines.join('\n')))],
  ]
  return (
    HEADER +
    paragraphs.map((statements) => `\n${statements.map((each) => `${UNFORMATTED}${each}\n`).join('')}`).join('')
  )
}
