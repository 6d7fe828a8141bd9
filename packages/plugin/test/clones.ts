import { emptyApp, manifest, type App, type Files } from '../../../test/support/app.ts'

/** An app that names its packages, and has none of them installed. The runtime is there for `builtUrls`. */
export function cloneOf(packages: string[], files: Files, options?: object) {
  const own = { ...JSON.parse(manifest(...packages, 'typed-paths')), typedPaths: options }
  return emptyApp()
    .write({ 'package.json': JSON.stringify(own), ...files })
    .link('typed-paths')
}

/** The URL that each route builds when every param is `1`, in order, and the command's warnings. */
export async function builtUrls(app: App, ...args: string[]) {
  const file = `built-${crypto.randomUUID()}.ts`
  const { status, stderr } = await app.cli('generate', '--module', file, ...args)
  if (status !== 0) throw Error(stderr)
  const paths: Record<string, (params: object) => string> = await import(app.path(file))
  app.remove(file)
  const urls = [...new Set(Object.values(paths))].map((path) => path(new Proxy({}, { get: () => '1' })))
  return { urls: urls.sort(), warnings: stderr.split('\n').filter((line) => /warning/i.test(line)) }
}

/** Those of some plain links that `check` reports. */
export async function deadAmong(app: App, hrefs: string[]) {
  app.write({ 'src/links.html': hrefs.map((href) => `<a href="${href}"></a>\n`).join('') })
  await app.cli('generate')
  const { stdout, stderr } = await app.cli('check', '--json')
  if (!stdout) throw Error(stderr)
  return JSON.parse(stdout).map(({ href, message }: any) => href ?? message)
}
