import path from 'node:path'
import type { ViteDevServer } from 'vite'
import { messageOf } from '../diagnostics.ts'
import { pathInside } from '../file-paths.ts'
import { EventBatcher } from '../project/event-batcher.ts'
import type { Generator } from '../project/generator.ts'
import type { LinkWatcher } from './dead-links.ts'
import { loadModule, VIRTUAL_IDS } from './module-ids.ts'

/** Follows the file events of a Vite dev server: types on disk, modules in every environment, and the overlay. */
export class DevSession {
  readonly #server: ViteDevServer
  readonly #generator: Generator
  readonly #links: LinkWatcher | undefined
  readonly #batcher = new EventBatcher((files) => this.#apply(files))
  /** The code that each virtual module was last served with; `undefined` if serving it failed. */
  readonly #served = new Map<string, string | undefined>()
  /** Paths outside the root that the watcher was told of. */
  readonly #added = new Set<string>()
  #error: string | undefined

  constructor(server: ViteDevServer, generator: Generator, links: LinkWatcher | undefined) {
    this.#server = server
    this.#generator = generator
    this.#links = links
    this.#showError(generator.tryWrite()?.message)
    this.#watchOutsideRoot()
    server.watcher.on('all', this.#onEvent).once('ready', this.#catchUp)
    server.ws.on('connection', this.#sendOverlay)
  }

  load(id: string): string {
    this.#served.set(id, undefined)
    const code = loadModule(id, this.#generator.project)
    this.#served.set(id, code)
    return code
  }

  async close(): Promise<void> {
    this.#server.watcher.off('all', this.#onEvent).off('ready', this.#catchUp)
    this.#server.ws.off('connection', this.#sendOverlay)
    await Promise.all([this.#batcher.close(), this.#links?.close()])
  }

  readonly #onEvent = (_: string, written: string): void => {
    const file = path.resolve(written)
    if (this.#generator.concerns(file)) this.#batcher.add(file)
    this.#links?.fileChanged(file)
  }

  /** The watcher reports nothing that happened between the scan and its own start. */
  readonly #catchUp = (): void => {
    for (const watched of this.#generator.project.watched) this.#batcher.add(watched)
  }

  readonly #sendOverlay = (): void => {
    const { ws } = this.#server
    // With no client, Vite would keep the error for the next one, by when it may be mended.
    if (this.#error === undefined || ws.clients.size === 0) return
    // A client whose first update finds an overlay reloads the page. This empty one keeps its state.
    ws.send({ type: 'update', updates: [] })
    ws.send({ type: 'error', err: { message: this.#error, stack: '', plugin: 'typed-paths' } })
  }

  #watchOutsideRoot(): void {
    const { watched, settings } = this.#generator.project
    const outputs = [...settings.declarationFiles, settings.moduleFile ?? []].flat()
    const outside = [...watched, ...outputs].filter(
      (file) => pathInside(settings.root, file) === undefined && !this.#added.has(file),
    )
    for (const file of outside) this.#added.add(file)
    if (outside.length > 0) this.#server.watcher.add(outside)
  }

  async #apply(files: string[]): Promise<void> {
    try {
      const before = this.#generator.project.lastGood
      const outcome = await this.#generator.apply(files)
      if (!outcome) return
      this.#watchOutsideRoot()
      if (this.#generator.project.lastGood !== before) await this.#reloadModules()
      this.#showError(outcome.error?.message)
    } catch (error) {
      this.#showError(messageOf(error))
    }
  }

  async #reloadModules(): Promise<void> {
    const hadFailed = [...this.#served.values()].includes(undefined)
    const stale = VIRTUAL_IDS.filter(
      (id) => this.#served.has(id) && this.#served.get(id) !== loadModule(id, this.#generator.project),
    )
    for (const id of stale) this.#served.delete(id)
    for (const environment of Object.values(this.#server.environments)) {
      const modules = stale.flatMap((id) => environment.moduleGraph.getModuleById(id) ?? [])
      // `reloadModule` does nothing with `server.hmr: false`, where the next request must still get new code.
      for (const module of modules) environment.moduleGraph.invalidateModule(module)
      for (const module of modules) await environment.reloadModule(module)
    }
    // A page that could not load has nothing to update.
    if (hadFailed) this.#server.ws.send({ type: 'full-reload' })
    this.#links?.routesChanged()
  }

  #showError(message: string | undefined): void {
    if (message === this.#error) return
    this.#error = message
    const { config, ws } = this.#server
    if (message === undefined) {
      config.logger.info('[typed-paths] The routes are fine again.')
      ws.send({ type: 'update', updates: [] })
    } else {
      config.logger.error(`[typed-paths] ${message}`)
      this.#sendOverlay()
    }
  }
}
