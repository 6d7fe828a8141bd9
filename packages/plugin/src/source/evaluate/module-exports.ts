import { child, children, isNode, nameOf, type SyntaxNode } from '../syntax.ts'
import { namesIn } from './patterns.ts'

/** What stands behind an exported name: a name of the module, an expression, or an export of another module. */
export type Export = { local: string } | { node: SyntaxNode } | { from: string; name: string }

export interface Exports {
  /** Types too. */
  named: Map<string, Export>
  /** The modules of `export * from`. */
  stars: string[]
}

function addDeclared(named: Map<string, Export>, declaration: SyntaxNode): void {
  const patterns = declaration.id ? [declaration] : children(declaration, 'declarations')
  for (const local of patterns.flatMap((each) => namesIn(child(each, 'id')))) named.set(local, { local })
}

/** `module.exports = …` counts as the default export. */
function commonJsExport({ expression }: SyntaxNode): SyntaxNode | undefined {
  if (!isNode(expression) || expression.type !== 'AssignmentExpression') return undefined
  const target = child(expression, 'left')
  const isExports = nameOf(child(target, 'object')) === 'module' && nameOf(child(target, 'property')) === 'exports'
  return isExports ? child(expression, 'right') : undefined
}

export function readExports(program: SyntaxNode): Exports {
  const named = new Map<string, Export>()
  const stars: string[] = []
  for (const statement of children(program, 'body')) {
    const from = nameOf(child(statement, 'source'))
    if (statement.type === 'ExportAllDeclaration') {
      if (statement.exported) named.set(nameOf(child(statement, 'exported'))!, { from: from!, name: '*' })
      else stars.push(from!)
    } else if (statement.type === 'ExportNamedDeclaration') {
      if (statement.declaration) addDeclared(named, child(statement, 'declaration'))
      for (const specifier of children(statement, 'specifiers')) {
        const local = nameOf(child(specifier, 'local'))!
        named.set(nameOf(child(specifier, 'exported'))!, from === undefined ? { local } : { from, name: local })
      }
    } else {
      const node =
        statement.type === 'ExportDefaultDeclaration' ? child(statement, 'declaration') : commonJsExport(statement)
      if (node) named.set('default', node.type === 'Identifier' ? { local: nameOf(node)! } : { node })
    }
  }
  return { named, stars }
}
