import { itemsOf, optionsOf, type Module, type Option, type Value } from '../../source/evaluate/index.ts'
import { child, children, nameOf, unwrapped, type SyntaxNode } from '../../source/syntax.ts'
import { escapeRegExp } from '../../support/escape-regexp.ts'
import { LIMITS } from '../../support/limits.ts'
import type { RouterDialect } from './dialect.ts'
import { importersOf, type Search } from './importers.ts'
import { textOf } from './places.ts'
import { piecesOf, RouteRecord, type OwnPath } from './route-record.ts'
import type { RouteTree } from './route-tree.ts'
import { isForTests } from './sites.ts'

const HAS_PATH = /\bpath\s*:/
const PAGE_KEY = /^(?:components?|element|lazy|page)$/i
const MAY_HOLD_ROUTES = /\bpath\s*:|\bimport\.meta\.glob/

/** The lists and globs that a module declares at its top, by name. */
function listsIn({ scope }: Module): [string, SyntaxNode][] {
  return children(scope.node, 'body').flatMap((statement) => {
    const declaration = (statement.declaration ?? statement) as SyntaxNode
    const declared: [string | undefined, unknown][] =
      statement.type === 'ExportDefaultDeclaration'
        ? [['default', declaration]]
        : children(declaration, 'declarations').map((each) => [nameOf(child(each, 'id')), each.init])
    return declared.flatMap(([name, init]): [string, SyntaxNode][] => {
      if (!name || !init) return []
      const node = unwrapped(init as SyntaxNode)
      const text = textOf({ node, scope })
      const isList =
        node.type === 'ArrayExpression' ? HAS_PATH.test(text) : /^import\.meta\.glob[^]*\beager\b/.test(text)
      return isList ? [[name, node]] : []
    })
  })
}

/** The items of a list, or of what the modules of a glob export. */
function itemsIn(value: Value): Option[] {
  return optionsOf(value).flatMap((option) => {
    if (option.kind === 'list') return itemsOf(option).items.flatMap((item) => optionsOf(item.value))
    if (option.kind !== 'dictionary') return []
    return [...option.properties.values()].flatMap(({ value: found }) => {
      const module = found.kind === 'dictionary' ? found.module : undefined
      if (module && !HAS_PATH.test(module.source.text)) return []
      const exported = module?.exportOf('default') ?? found
      return exported.kind === 'list' ? itemsIn(exported) : optionsOf(exported)
    })
  })
}

/** Whether an object, or one below it, names a page. An item of a menu does not. */
function hasPage(value: Option, depth = 0): boolean {
  if (value.kind !== 'dictionary' || depth > LIMITS.callDepth) return false
  const below = value.properties.get('children')
  return (
    [...value.properties.keys()].some((key) => PAGE_KEY.test(key)) ||
    (below !== undefined && itemsIn(below.value).some((each) => hasPage(each, depth + 1)))
  )
}

/** Whether a value is a route that the tree lacks, and whose URL is the same wherever it is added. */
function isUnregistered(value: Option, tree: RouteTree, dialect: RouterDialect): boolean {
  const isNew = ({ text, isKnown, value: path }: OwnPath): boolean =>
    isKnown && text?.[0] === '/' && !piecesOf(path).every((node) => tree.reached.has(node))
  return value.kind === 'dictionary' && new RouteRecord(value, dialect).pathsOf('path').every(isNew) && hasPage(value)
}

async function isUsed(name: string, module: Module, search: Search): Promise<boolean> {
  if (name === 'default') return (await importersOf([module], search)).length > 0
  const pattern = `(?<![\\w$])${escapeRegExp(name)}(?![\\w$])`
  const code = module.source.text.replace(/^\s*(?:\/\/|\/?\*).*|\bexport\s*\{[^}]*\}/gm, '')
  return (
    code.split(new RegExp(pattern)).length > 2 || (await search(new RegExp(pattern))).some((each) => each !== module)
  )
}

/**
 * Adds the routes that are written out among the router's files, but go to it by a way that is not read, as through a
 * store that filters them by the user's rights. Like the branches of a condition, they all count.
 */
export async function readUnregistered(dialect: RouterDialect, tree: RouteTree, search: Search): Promise<void> {
  const modules = (await search(MAY_HOLD_ROUTES)).filter(
    (module) => (module.isParsed || /rout/i.test(module.name)) && !isForTests(module),
  )
  for (const module of modules)
    for (const [name, node] of listsIn(module)) {
      const unregistered = itemsIn(module.scope.evaluate(node)).filter((each) => isUnregistered(each, tree, dialect))
      if (unregistered.length > 0 && (await isUsed(name, module, search)))
        for (const route of unregistered) tree.add(route)
    }
}
