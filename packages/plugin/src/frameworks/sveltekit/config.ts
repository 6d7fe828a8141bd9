import path from 'node:path'
import type { AppReader } from '../../source/app-reader.ts'
import { asText, asTexts } from '../call-options.ts'
import type { FrameworkConfig } from '../framework.ts'
import { readParaglide } from '../paraglide.ts'
import { looseSegmentsOf } from '../url-patterns.ts'
import { conventionFor } from './convention.ts'
import { openOptions } from './options.ts'

function remarkOnReroute(app: AppReader, hooks: string): void {
  const file = app.findScript(hooks) ?? app.findScript(`${hooks}/index`) ?? app.findFile(hooks)
  const module = file === undefined ? undefined : app.evaluator.module(file)
  if (module?.exports.named.has('reroute'))
    app.remark(
      `${module.name}: The URLs that \`reroute\` adds are known only by running it. Declare them in \`routes\`, or list them in \`links.ignore\`.`,
    )
}

export async function readConfig(app: AppReader): Promise<FrameworkConfig> {
  const read = openOptions(app)
  const text = async (...keys: string[]): Promise<string | undefined> => asText(await read(...keys))
  const source = (await text('files', 'src')) ?? 'src'
  const inSource = async (name: string, ...keys: string[]): Promise<string> =>
    (await text('files', ...keys)) ?? path.join(source, name)
  const base = (await text('paths', 'base')) ?? ''
  const isHashRouter = (await read('router', 'type')) === 'hash'
  const aliases = Object.entries((await read('alias')) ?? {}).filter(([, target]) => typeof target === 'string')
  const own = [`${(await text('appDir')) ?? '_app'}/**`, 'service-worker.js']
  const { locales, served = [] } = readParaglide(app)
  const convention = conventionFor(asTexts(await read('moduleExtensions')))
  if (!locales) remarkOnReroute(app, await inSource('hooks', 'hooks', 'universal'))
  return {
    folders: [{ dir: await inSource('routes', 'routes'), convention, extensions: asTexts(await read('extensions')) }],
    base: isHashRouter ? `${base && `${base}/`}#` : base,
    locales,
    served: [...served, ...own.map((each) => ({ kind: 'server' as const, segments: looseSegmentsOf(each) }))],
    publicFolders: [(await text('files', 'assets')) ?? 'static'],
    aliases: { $lib: await inSource('lib', 'lib'), ...Object.fromEntries(aliases) },
  }
}
