import type { ViteDevServer } from 'vite'

/** Shows one error in the terminal and in Vite's overlay, also to pages that open later, until it is gone. */
export class Overlay {
  readonly #server: ViteDevServer
  #message: string | undefined

  constructor(server: ViteDevServer) {
    this.#server = server
    server.ws.on('connection', this.#send)
  }

  /** @param message `undefined` clears it. */
  show(message: string | undefined): void {
    if (message === this.#message) return
    this.#message = message
    const { config, ws } = this.#server
    if (message === undefined) {
      config.logger.info('[typed-paths] The routes are fine again.')
      ws.send({ type: 'update', updates: [] })
    } else {
      config.logger.error(`[typed-paths] ${message}`)
      this.#send()
    }
  }

  close(): void {
    this.#server.ws.off('connection', this.#send)
  }

  readonly #send = (): void => {
    const { ws } = this.#server
    // With no client, Vite would keep the error for the next one, by when it may be mended.
    if (this.#message === undefined || ws.clients.size === 0) return
    // A client whose first update finds an overlay reloads the page. This empty one keeps its state.
    ws.send({ type: 'update', updates: [] })
    ws.send({ type: 'error', err: { message: this.#message, stack: '', plugin: 'typed-paths' } })
  }
}
