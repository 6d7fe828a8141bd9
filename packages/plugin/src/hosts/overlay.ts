import type { ViteDevServer } from 'vite'
import { messageOf } from '../support/errors.ts'

/** Modules are served in bursts, and a saved file is judged only once it is served again. */
const SETTLE_MS = 200

/** Shows what is wrong in the terminal and in Vite's overlay, also to pages that open later, until it is gone. */
export class Overlay {
  readonly #server: ViteDevServer
  readonly #staleLinks: () => Promise<string | undefined>
  #routes: string | undefined
  #shown: string | undefined
  /** Updates take turns, so that a slow one never overwrites a later one. */
  #updating: Promise<void> = Promise.resolve()
  #timer: NodeJS.Timeout | undefined

  constructor(server: ViteDevServer, staleLinks: () => Promise<string | undefined>) {
    this.#staleLinks = staleLinks
    this.#server = server
    server.ws.on('connection', this.#send)
  }

  /** Takes what is wrong with the routes after a change, which comes before any link. */
  show(routes: string | undefined): void {
    this.#routes = routes
    this.#update(true)
  }

  linksChanged(): void {
    this.#timer ??= setTimeout(() => this.#update(false), SETTLE_MS)
  }

  close(): void {
    clearTimeout(this.#timer)
    this.#server.ws.off('connection', this.#send)
  }

  #update(isByRoutes: boolean): void {
    clearTimeout(this.#timer)
    this.#timer = undefined
    const routes = this.#routes
    this.#updating = this.#updating.then(async () =>
      this.#publish(routes ?? (await this.#staleLinks().catch(messageOf)), isByRoutes),
    )
  }

  #publish(message: string | undefined, isByRoutes: boolean): void {
    const { config, ws } = this.#server
    const before = this.#shown
    this.#shown = message
    if (isByRoutes && message !== undefined && before === undefined) this.#keepPages()
    if (message !== undefined && message !== before) config.logger.error(`[typed-paths] ${message}`)
    if (message === undefined && before !== undefined) {
      config.logger.info('[typed-paths] The routes and their links are fine again.')
      ws.send({ type: 'update', updates: [] })
    }
    // Also if it is the same, since each hot update clears the overlay.
    this.#send()
  }

  /**
   * A client whose first update finds an overlay reloads the page. That suits one which a stale link kept from starting.
   * This empty update lets the others keep their state.
   */
  #keepPages(): void {
    this.#server.ws.send({ type: 'update', updates: [] })
  }

  readonly #send = (): void => {
    const { ws } = this.#server
    // With no client, Vite would keep the error for the next one, by when it may be mended.
    if (this.#shown === undefined || ws.clients.size === 0) return
    if (this.#routes !== undefined) this.#keepPages()
    ws.send({ type: 'error', err: { message: this.#shown, stack: '', plugin: 'typed-paths' } })
  }
}
