import fs from 'node:fs'
import os from 'node:os'
import path from 'node:path'
import type { DevEnvironment, EnvironmentModuleNode, ViteDevServer } from 'vite'
import { Follower } from '../project/follower.ts'
import type { Generator, Log } from '../project/generator.ts'
import type { Project } from '../project/project.ts'
import { pathInside } from '../support/file-paths.ts'
import type { RouteTable } from '../table/types.ts'
import type { LinkWatcher } from './dead-links.ts'
import type { Bundler, LinkPass } from './link-pass.ts'
import { isVirtualId, loadModule, VIRTUAL_IDS } from './module-ids.ts'
import { Overlay } from './overlay.ts'

/** Keeps a Vite dev server in step with the route files: types on disk, modules in every environment, the overlay. */
export class DevSession {
  readonly #server: ViteDevServer
  readonly #project: Project
  readonly #links: LinkWatcher | undefined
  readonly #pass: LinkPass
  readonly #follower: Follower
  readonly #overlay: Overlay
  /** The code that each virtual module was last served with; `undefined` if serving it failed. */
  readonly #served = new Map<string, string | undefined>()
  #table: RouteTable | undefined
  #stamp: string | undefined

  constructor(server: ViteDevServer, generator: Generator, log: Log, pass: LinkPass, links: LinkWatcher | undefined) {
    this.#server = server
    this.#project = generator.project
    this.#table = this.#project.lastGood
    this.#links = links
    this.#pass = pass
    this.#overlay = new Overlay(server, () => pass.faults())
    this.#overlay.show(generator.tryWrite()?.message)
    this.#follower = new Follower(generator, async (error) => {
      await this.#reloadModules()
      this.#overlay.show(error)
    })
    // `vitest run` turns watching off.
    if (server.config.server.watch === null) return
    this.#follower.watch(log.warn)
    // Vite's events count too: it can be set to poll where the system sends none, as in some containers.
    server.watcher.on('all', this.#onEvent)
    const outside = this.#project.watched.filter((file) => pathInside(server.config.root, file) === undefined)
    if (outside.length > 0) server.watcher.add(outside)
  }

  load(id: string): string {
    this.#served.set(id, undefined)
    const code = loadModule(id, this.#project)
    this.#served.set(id, code)
    return code
  }

  /** Shows the stale links of a module. It is served all the same, so that the page can recover by a hot update. */
  async check(code: string, id: string, bundler: Bundler): Promise<void> {
    const hadFaults = this.#pass.hasFaults(id)
    await this.#pass.read(code, id, bundler)
    if (hadFaults || this.#pass.hasFaults(id)) this.#overlay.linksChanged()
  }

  /** A file that changes along with the virtual modules. A bundling dev server has no other way to be told. */
  stampFile(): string {
    if (this.#stamp) return this.#stamp
    this.#stamp = path.join(fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'typed-paths-'))), 'stamp')
    fs.writeFileSync(this.#stamp, '')
    return this.#stamp
  }

  /** Whether a module is a page that only `virtual:paths/routes` loads. */
  isLazyPage({ file, importers }: EnvironmentModuleNode): boolean {
    const isOurs = this.#served.has('\0virtual:paths/routes') && this.#follower.concerns(path.resolve(file ?? ''))
    return isOurs && [...importers].every(({ id }) => isVirtualId(id))
  }

  async close(): Promise<void> {
    this.#server.watcher.off('all', this.#onEvent)
    this.#overlay.close()
    await Promise.all([this.#follower.close(), this.#links?.close()])
    if (this.#stamp) fs.rmSync(path.dirname(this.#stamp), { recursive: true, force: true })
  }

  readonly #onEvent = (_: string, written: string): void => {
    const file = path.resolve(written)
    this.#follower.notify(file)
    if (this.#pass.forget(file)) this.#overlay.linksChanged()
    this.#links?.fileChanged(file)
  }

  async #reloadModules(): Promise<void> {
    if (this.#table === this.#project.lastGood) return
    this.#table = this.#project.lastGood
    const hadFailed = [...this.#served.values()].includes(undefined)
    const stale = VIRTUAL_IDS.filter(
      (id) => this.#served.has(id) && this.#served.get(id) !== loadModule(id, this.#project),
    )
    for (const id of stale) this.#served.set(id, '')
    if (this.#stamp && stale.length > 0) fs.writeFileSync(this.#stamp, String(performance.now()))
    // Vite 5 has no environments. Its server has the same two members.
    const { environments = { client: this.#server as never } } = this.#server as Partial<ViteDevServer>
    for (const environment of Object.values<DevEnvironment>(environments)) {
      const modules = stale.flatMap((id) => environment.moduleGraph.getModuleById(id) ?? [])
      // `reloadModule` does nothing with `server.hmr: false`, where the next request must still get new code.
      for (const module of modules) environment.moduleGraph.invalidateModule(module)
      for (const module of modules) await environment.reloadModule(module)
    }
    // A page that could not load has nothing to update.
    if (hadFailed) this.#server.ws.send({ type: 'full-reload' })
    this.#links?.routesChanged()
  }
}
