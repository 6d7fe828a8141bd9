import type { ViteDevServer } from 'vite'

/** How long mended links are given to turn out stale after all. A saved file is judged only once it is served again. */
const SETTLE_MS = 200

/** Shows what is wrong in the terminal and in Vite's overlay, also to pages that open later, until it is gone. */
export class Overlay {
  readonly #server: ViteDevServer
  #routes: string | undefined
  #links: string | undefined
  #shown: string | undefined
  #timer: NodeJS.Timeout | undefined

  constructor(server: ViteDevServer) {
    this.#server = server
    server.ws.on('connection', this.#send)
  }

  /** Takes the faults of the routes, which come first, and of the links to them, after the routes have changed. */
  show(routes: string | undefined, links: string | undefined): void {
    this.#routes = routes
    this.#links = links
    if (links) this.#keepPages()
    this.#update()
  }

  showLinks(links: string | undefined): void {
    this.#links = links
    if (links) this.#update()
    else this.#timer ??= setTimeout(() => this.#update(), SETTLE_MS)
  }

  close(): void {
    clearTimeout(this.#timer)
    this.#server.ws.off('connection', this.#send)
  }

  #update(): void {
    clearTimeout(this.#timer)
    this.#timer = undefined
    const { config, ws } = this.#server
    const [before, message] = [this.#shown, this.#routes ?? this.#links]
    this.#shown = message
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
