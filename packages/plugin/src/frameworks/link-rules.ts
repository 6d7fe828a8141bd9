/** How a framework's links are written, and what it serves besides its routes. */
export interface LinkRules {
  /** Whether its router matches `/About` to `/about`. */
  ignoresCase?: boolean
  /** Public folders besides Vite's, relative to a root that the framework may have moved. */
  publicFolders?: readonly string[]
  /** Folders whose `api` and `routes` its server answers. */
  serverFolders?: readonly string[]
  /** The conventions whose folders it also serves other files from as they are, such as `icon.png`. */
  servesFoldersOf?: readonly string[]
}
