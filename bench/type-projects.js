import path from 'node:path'
import { writeFiles } from '../scripts/files.js'
import { createApp } from './apps.js'
import { generate, timeNode } from './measure.js'
import { paramsCode, patternOf } from './tree.js'

const LINKS_PER_FILE = 20

/** The package of each version. */
export const COMPILERS = { 'TypeScript 5.9': 'typescript', 'TypeScript 7': 'typescript-7' }

/** An app with these routes, and the tool's types for them. */
export function generated(tool, routes) {
  const root = createApp(tool, routes)
  generate(tool, root)
  return { root, routes }
}

/** The tsconfig of a project with a link to each route, in files of the size that components have. */
export function project({ root, routes }, name, { header, link, files = {}, include = [], options = {} }) {
  const sources = {}
  for (let start = 0; start < routes.length; start += LINKS_PER_FILE) {
    const links = routes
      .slice(start, start + LINKS_PER_FILE)
      .map((segments, index) => `  ${link(segments, start + index)},\n`)
    sources[`${name}/page${start}.tsx`] = `${header}\nexport const links = [\n${links.join('')}]\n`
  }
  const compilerOptions = {
    strict: true,
    noEmit: true,
    skipLibCheck: true,
    module: 'preserve',
    target: 'es2022',
    jsx: 'react-jsx',
    types: [],
    ...options,
  }
  writeFiles(root, {
    ...sources,
    ...files,
    [`${name}.json`]: JSON.stringify({ compilerOptions, include: [name, ...include] }),
  })
  return path.join(root, `${name}.json`)
}

export const paramsProp = (segments) => paramsCode(segments).replace(/.+/, ' params={$&}')
export const element = (tag, segments) => `<${tag} href="${patternOf(segments)}"${paramsProp(segments)}>Go</${tag}>`

/** The time and the memory that `tsc` itself reports for checking a project. */
export function checkTypes(compiler, config) {
  const tsc = path.join(import.meta.dirname, 'node_modules', compiler, 'bin/tsc')
  const { stdout } = timeNode([tsc, '-p', config, '--extendedDiagnostics'])
  const figure = (label) => Number(new RegExp(`${label}:\\s+([\\d.]+)`).exec(stdout)?.[1] ?? Infinity)
  return { ms: 1000 * figure('Check time'), megabytes: figure('Memory used') / 1024 }
}
