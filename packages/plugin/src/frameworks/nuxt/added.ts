import path from 'node:path'
import type { AppReader } from '../../source/app-reader.ts'
import { get, type Module } from '../../source/evaluate/index.ts'
import { readAdditions } from '../additions.ts'
import { given } from '../config-texts.ts'
import type { Served } from '../framework.ts'
import { looseSegmentsOf } from '../url-patterns.ts'
import { readVueRouterPath } from '../vue-router/path.ts'
import { modulesIn } from './config-file.ts'
import type { Folders } from './config.ts'
import type { Layer } from './layers.ts'

/** What these modules serve. */
const SERVED_BY_MODULES: Record<string, string[]> = {
  '@nuxtjs/sitemap': ['/sitemap.xml', '/sitemap_index.xml'],
  '@nuxtjs/robots': ['/robots.txt'],
  '@nuxtjs/seo': ['/sitemap.xml', '/sitemap_index.xml', '/robots.txt'],
}

const EXTENDS_PAGES = /pages:(?:extend|resolved)|extendPages/
const CHANGES_PAGES = /\.path\s*\+?=[^=]|\b(?:pages|routes)\.splice\b/
const ADDS_PAGE = /\b(?:pages|routes)\.(?:push|unshift)\b/

/** The app's own modules, which Nuxt loads without being told. */
function modulesOf(app: AppReader, { modules }: Folders): Module[] {
  const files = app.findFolder(modules) ? app.listFiles(modules, ['*/*/**']) : []
  return files
    .filter((file) => /^[^/]+(?:\/index)?\.[cm]?[jt]s$/.test(file))
    .map((file) => app.evaluator.module(path.join(modules, file)))
}

/** The routes that hooks and modules add, as far as their text tells. */
export function readAdded(
  app: AppReader,
  layers: readonly Layer[],
  all: readonly Folders[],
): { served: Served[]; names: string[] } {
  for (const file of all.flatMap(({ routerOptions }) => app.findScript(routerOptions) ?? [])) {
    const options = app.configAt(file)
    if (given(get(options.value, 'routes')).some(({ kind }) => kind === 'function'))
      app.remark(
        `${options.name}: Its \`routes\` function is not read, so the routes are those of the pages. Declare what it adds in the \`routes\` option.`,
      )
  }
  const configs = layers.flatMap(({ config }) => config ?? [])
  const code = [...configs.map(({ module }) => module), ...all.flatMap((folders) => modulesOf(app, folders))]
  const extending = code.filter(({ source }) => EXTENDS_PAGES.test(source.text))
  for (const { name } of extending.filter(({ source }) => CHANGES_PAGES.test(source.text)))
    app.remark(
      `${name}: It moves or removes pages, which is not read, so the routes are those of the files. List those files in the \`ignore\` option, and declare new URLs in \`routes\`.`,
    )
  const pages = extending.flatMap((module) => readAdditions(app, module, ADDS_PAGE, 'path'))
  const handlers = [
    ...code.flatMap((module) => readAdditions(app, module, /\baddServerHandler\b/, 'route')),
    ...configs
      .flatMap((config) => modulesIn(config.at('modules')))
      .flatMap(({ name = '' }) => (Object.hasOwn(SERVED_BY_MODULES, name) ? SERVED_BY_MODULES[name]! : [])),
  ]
  return {
    served: [
      ...pages.map((written): Served => ({ kind: 'alias', segments: readVueRouterPath(written) })),
      ...handlers.map((written): Served => ({ kind: 'server', segments: looseSegmentsOf(written) })),
    ],
    names: extending.flatMap((module) => readAdditions(app, module, ADDS_PAGE, 'name')),
  }
}
