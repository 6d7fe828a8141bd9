import { optionsOf, type Module, type Option, type Place } from '../../source/evaluate/index.ts'
import { child, children, isFunction, unwrapped, type SyntaxNode } from '../../source/syntax.ts'
import { importsTestPackage, isTestHelper } from '../../source/test-files.ts'
import type { RouterDialect } from './dialect.ts'
import { withImporters, type Search } from './importers.ts'
import { findPlaces, programOf, rootNameOf, textOf } from './places.ts'
import { usesOf, type Use } from './uses.ts'

/** A place at which a tree of routes may start. */
export interface Site {
  use: Use
  value: Option
}

/** Whether a module wraps components in a router for their tests. */
export const isForTests = ({ name, source }: Module): boolean => isTestHelper(name) || importsTestPackage(source.text)

function namesOf({ roles }: RouterDialect, test: (name: string) => boolean): string {
  return Object.keys(roles).filter(test).join('|')
}

/** Text that each file with a site has. A function may have a longer name, as `sentryCreateBrowserRouter` has. */
export function mentionOf(dialect: RouterDialect): RegExp {
  if (dialect.mention) return dialect.mention
  const elements = namesOf(dialect, (name) => /^[A-Z]/.test(name))
  const calls = namesOf(dialect, (name) => !/^[A-Z]/.test(name)).replace(
    /\b[a-z]/g,
    (first) => `[${first}${first.toUpperCase()}]`,
  )
  const asElement = `(?:<|createElement\\(\\s*)[\\w.]*(?:${elements})\\b|\\b(?:${elements})\\s*(?:as\\s|\\(|[):]\\s*(?:[;\\w]|$))`
  return new RegExp([calls, elements && asElement].filter(Boolean).join('|'), 'm')
}

/** Whether a callee or a tag is worth evaluating, which would parse the modules that it comes from. */
function mayBeRouters(at: Place, dialect: RouterDialect, names: RegExp): boolean {
  const name = rootNameOf(at.node)
  const binding = name === undefined ? undefined : at.scope.lookup(name)
  if (!binding) return unwrapped(at.node).type === 'ConditionalExpression' && names.test(textOf(at))
  const { imported, lazy } = binding
  if (imported) return dialect.packages.test(imported.from) || names.test(`${imported.name} ${textOf(at)}`)
  const { node } = lazy.at
  return !isFunction(node) && node.end - node.start < 300 && names.test(`${textOf(lazy.at)} ${textOf(at)}`)
}

/** The tag of an element, or what a call calls. */
function headOf({ node, scope }: Place): SyntaxNode {
  if (node.type === 'JSXElement') return child(child(node, 'openingElement'), 'name')
  const callee = child(node, 'callee')
  return (/\bcreateElement$/.test(textOf({ node: callee, scope })) && children(node, 'arguments')[0]) || callee
}

/** The routers and the lists of routes in a module, and its routes where those need no list. */
export function sitesIn(module: Module, dialect: RouterDialect): Site[] {
  const names = new RegExp(`(?:${namesOf(dialect, () => true)})\\b`, 'i')
  const places = findPlaces(programOf(module), ({ type }) => /^(?:(?:Call|New)Expression|JSXElement)$/.test(type))
  return places.flatMap(({ node, scope }) => {
    if (!mayBeRouters({ node: headOf({ node, scope }), scope }, dialect, names)) return []
    return optionsOf(scope.evaluate(node)).flatMap((value) =>
      usesOf(value, dialect)
        .filter(({ role: { type } }) => (type === 'route' ? dialect.hasLooseRoutes : type !== 'helper'))
        .map((use) => ({ use, value })),
    )
  })
}

/** The modules that may render routes, themselves or through others; `undefined` if no component has any. */
export async function findDeclaring(
  sites: readonly Site[],
  mentioning: readonly Module[],
  search: Search,
): Promise<Set<Module> | undefined> {
  const modulesOf = (some: readonly Site[]): Module[] => some.map(({ value }) => value.at.scope.module)
  const made = sites.filter(({ use, value }) => use.role.type === 'router' && value.kind !== 'element')
  if (made.length === sites.length) return undefined
  // Much of an app may import its router, in order to navigate.
  const ends = modulesOf(made)
  const withRoutes = mentioning.filter((module) => !ends.includes(module) && /<Route\b/.test(module.source.text))
  return withImporters([...modulesOf(sites.filter((site) => !made.includes(site))), ...withRoutes], ends, search)
}
