import path from 'node:path'
import { pascalCase } from '../../support/casing.ts'
import { isOnElement, type Literal } from './literal.ts'
import type { Import } from './imports.ts'

const TYPED_LINK_MODULE = /^(?:virtual:paths|typed-paths|vite-plugin-typed-paths\/runtime)\/(?:react|vue)$/

/** The names under which a file may export a typed `Link`, or a wrapper of one. */
export function typedLinkExports(file: string, text: string): string[] {
  if (!/(?:virtual:paths|typed-paths(?:\/runtime)?)\/(?:react|vue)/.test(text)) return []
  if (!/makeLinkComponent|LinkProps|export\s*\{[^}]*\bLink\b/.test(text)) return []
  const exported = [...text.matchAll(/export\s*(?:\{[^}]*\}|(?:default\s+)?(?:const|function)?\s*\w+)/g)].flatMap(
    ([clause]) => clause.match(/\b[A-Z]\w*/g) ?? [],
  )
  return [...exported, path.posix.basename(file).replace(/\..*/, '')]
}

/** Whether a link is a pattern for a typed `Link`, which is checked already and would refuse a built URL. */
export function isForTypedLink(
  link: Literal,
  imports: readonly Import[],
  typedLinks: ReadonlySet<string>,
  ownsTypedLink: boolean,
): boolean {
  const { site } = link
  if (site.name !== 'href' || isOnElement(link)) return false
  const isTyped = ({ from, local, imported }: Import): boolean =>
    TYPED_LINK_MODULE.test(from) ||
    (/^(?:[.~#$]|@\/|src\/)/.test(from) &&
      [local, imported, path.posix.parse(from).name].some((name) => typedLinks.has(name)))
  // An object with `href` may be a nav item that is spread into one.
  if (site.tag === undefined) return site.siblings.length > 0 && imports.some(isTyped)
  const tag = pascalCase(site.tag)
  const imported = imports.find(({ local }) => local === tag.split('.')[0])
  return imported ? isTyped(imported) : ownsTypedLink || typedLinks.has(tag)
}
