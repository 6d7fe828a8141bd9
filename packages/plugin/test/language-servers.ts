import path from 'node:path'
import { fileURLToPath, pathToFileURL } from 'node:url'
import { packageFolder, type App } from '../../../test/support/app.ts'
import { relativePath } from '../src/support/file-paths.ts'

/** What an editor asks. Lines and columns count from 0, and files are relative to the app. */
export interface Editor {
  /** Each place as `file:line`, where the line counts from 1. */
  definition(line: number, column: number): Promise<string[]>
  /** The files that a rename would edit. */
  rename(line: number, column: number): Promise<string[]>
  hover(line: number, column: number): Promise<string>
  completions(line: number, column: number): Promise<string[]>
}

function connect(app: App, command: string[], onMessage: (message: any) => void) {
  const { child } = app.start([process.execPath, ...command])
  let pending = Buffer.alloc(0)
  child.stdout.on('data', (text: string) => {
    pending = Buffer.concat([pending, Buffer.from(text)])
    for (let header; (header = /^\s*Content-Length: (\d+)\r\n\r\n/.exec(pending.toString('latin1', 0, 64)));) {
      const end = header[0].length + Number(header[1])
      if (pending.length < end) return
      const message = JSON.parse(pending.toString('utf8', header[0].length, end))
      pending = pending.subarray(end)
      onMessage(message)
    }
  })
  return child.stdin
}

/** TypeScript 5's `tsserver`. */
export async function openTsserver(app: App, name: string): Promise<Editor> {
  const waiting: ((body: any) => void)[] = []
  const command = [`${packageFolder('typescript')}/lib/tsserver.js`, '--disableAutomaticTypingAcquisition']
  const input = connect(app, command, (message) => waiting[message.request_seq]?.(message.body))
  const file = app.path(name)
  const ask = (request: string, line: number, column: number) =>
    new Promise<any>((resolve) => {
      const seq = waiting.push(resolve) - 1
      input.write(
        `${JSON.stringify({ seq, type: 'request', command: request, arguments: { file, line: line + 1, offset: column + 1 } })}\n`,
      )
    })
  const filesOf = (places: any[]) => places.map((place) => relativePath(app.root, place.file))
  void ask('open', 0, 0)
  return {
    definition: async (...at) =>
      (await ask('definitionAndBoundSpan', ...at)).definitions.map(
        (place: any) => `${relativePath(app.root, place.file)}:${place.start.line}`,
      ),
    rename: async (...at) => filesOf((await ask('rename', ...at)).locs),
    hover: async (...at) => JSON.stringify(await ask('quickinfo', ...at)),
    completions: async (...at) => (await ask('completionInfo', ...at)).entries.map((entry: any) => entry.name),
  }
}

function connectLsp(app: App, command: string[]) {
  const waiting: ((result: any) => void)[] = []
  const send = (message: object) => {
    const json = JSON.stringify({ jsonrpc: '2.0', ...message })
    input.write(`Content-Length: ${Buffer.byteLength(json)}\r\n\r\n${json}`)
  }
  const input = connect(app, command, ({ id, method, result }) => {
    if (method === undefined) waiting[id]!(result)
    else if (id !== undefined) send({ id, result: method === 'workspace/configuration' ? [] : null })
  })
  const request = (method: string, params: object) =>
    new Promise<any>((resolve) => send({ id: waiting.push(resolve) - 1, method, params }))
  return { send, request }
}

/** TypeScript 7's language server. */
export async function openLsp(app: App, name: string, compiler = 'typescript-7'): Promise<Editor> {
  const { send, request } = connectLsp(app, [`${packageFolder(compiler)}/bin/tsc`, '--lsp', '--stdio'])
  const uri = pathToFileURL(app.path(name)).href
  const ask = (method: string, line: number, character: number, more = {}) =>
    request(`textDocument/${method}`, { textDocument: { uri }, position: { line, character }, ...more })
  const fileOf = (url: string) => relativePath(app.root, fileURLToPath(url))
  await request('initialize', { processId: process.pid, rootUri: pathToFileURL(app.root).href, capabilities: {} })
  send({ method: 'initialized', params: {} })
  send({
    method: 'textDocument/didOpen',
    params: { textDocument: { uri, languageId: 'typescript', version: 1, text: app.read(name) } },
  })
  return {
    definition: async (...at) =>
      [await ask('definition', ...at)].flat().map((place) => `${fileOf(place.uri)}:${place.range.start.line + 1}`),
    rename: async (...at) =>
      Object.keys((await ask('rename', ...at, { newName: 'renamed' }))?.changes ?? {}).map(fileOf),
    hover: async (...at) => JSON.stringify(await ask('hover', ...at)),
    completions: async (...at) => (await ask('completion', ...at)).items.map((item: any) => item.label),
  }
}

/** oxlint's language server, as an editor that has files open which may differ from the disk. */
export async function openOxlint(app: App) {
  const { send, request } = connectLsp(app, [`${packageFolder('oxlint')}/bin/oxlint`, '--lsp'])
  const root = pathToFileURL(app.root).href
  await request('initialize', {
    processId: process.pid,
    rootUri: root,
    workspaceFolders: [{ uri: root, name: 'app' }],
    capabilities: { textDocument: { diagnostic: {} }, workspace: { diagnostics: { refreshSupport: true } } },
  })
  send({ method: 'initialized', params: {} })
  const versions = new Map<string, number>()
  const uriOf = (name: string) => pathToFileURL(app.path(name)).href
  return {
    /** Gives a file this text, unsaved, and returns its diagnostics. */
    async type(name: string, text: string): Promise<any[]> {
      const version = (versions.get(name) ?? 0) + 1
      versions.set(name, version)
      const textDocument = { uri: uriOf(name), version, languageId: path.extname(name).slice(1), text }
      const method = version === 1 ? 'textDocument/didOpen' : 'textDocument/didChange'
      send({ method, params: { textDocument, contentChanges: [{ text }] } })
      return (await request('textDocument/diagnostic', { textDocument })).items
    },
    actions: (name: string, diagnostic: any): Promise<any[]> =>
      request('textDocument/codeAction', {
        textDocument: { uri: uriOf(name) },
        range: diagnostic.range,
        context: { diagnostics: [diagnostic] },
      }),
  }
}
