import { spawn } from 'node:child_process'
import fs from 'node:fs'
import os from 'node:os'
import path from 'node:path'
import { onTestFinished } from 'vitest'
import { writeFiles } from '../../scripts/files.js'
import { repository } from '../../scripts/run.js'

export { repository }
export const CLI = path.join(repository, 'packages/plugin/dist/cli.cjs')

export type Files = Record<string, string | Buffer>

/** The folder of one of the workspace's packages, or of one that they have installed. */
export function packageFolder(name: string) {
  if (name === 'vite-plugin-typed-paths') return path.join(repository, 'packages/plugin')
  if (name === 'typed-paths') return path.join(repository, 'packages/runtime')
  const owners = ['packages/plugin', 'playground', '.'].map((owner) =>
    path.join(repository, owner, 'node_modules', name),
  )
  return fs.realpathSync(owners.find((folder) => fs.existsSync(folder))!)
}

/** Empty route files, by their names below `src/routes`. */
export const routeFiles = (...names: string[]): Files =>
  Object.fromEntries(names.map((name) => [`src/routes/${name}`, '']))

export const REACT = ['react', 'react-dom', '@types/react', '@types/react-dom']

export function tsconfig(compilerOptions = {}, include = ['src']) {
  const defaults = {
    strict: true,
    noEmit: true,
    target: 'es2022',
    module: 'preserve',
    moduleResolution: 'bundler',
    jsx: 'react-jsx',
    types: [],
    skipLibCheck: true,
  }
  return JSON.stringify({ compilerOptions: { ...defaults, ...compilerOptions }, include })
}

export const viteConfig = (options = '', rest = '') =>
  `import typedPaths from 'vite-plugin-typed-paths'\nexport default { plugins: [typedPaths(${options})], ${rest} }\n`

/** An app in a folder of its own, outside the checkout. */
export class App {
  readonly root: string

  constructor(root: string) {
    this.root = root
  }

  path(file: string) {
    return path.join(this.root, file)
  }

  write(files: Files) {
    writeFiles(this.root, files)
    return this
  }

  /** The empty text for a file that is not there, so that a poll can wait for it. */
  read(file: string) {
    return this.has(file) ? fs.readFileSync(this.path(file), 'utf8') : ''
  }

  has(file: string) {
    return fs.existsSync(this.path(file))
  }

  remove(file: string) {
    fs.rmSync(this.path(file), { recursive: true })
  }

  rename(from: string, to: string) {
    fs.mkdirSync(path.dirname(this.path(to)), { recursive: true })
    fs.renameSync(this.path(from), this.path(to))
  }

  link(...packages: string[]) {
    for (const name of packages) {
      fs.mkdirSync(path.dirname(this.path(`node_modules/${name}`)), { recursive: true })
      fs.symlinkSync(packageFolder(name), this.path(`node_modules/${name}`), 'junction')
    }
    return this
  }

  /** Starts a command, which is ended with the test. */
  start([command, ...args]: string[], { env = {}, ...options }: Record<string, any> = {}) {
    const inherited = {
      ...process.env,
      GITHUB_ACTIONS: '',
      GITHUB_WORKSPACE: undefined,
      NODE_ENV: undefined,
      NODE_PATH: undefined,
      NO_COLOR: '1',
    }
    const child = spawn(command!, args, { cwd: this.root, env: { ...inherited, ...env }, ...options })
    const output = { stdout: '', stderr: '' }
    child.stdout.setEncoding('utf8').on('data', (text) => (output.stdout += text))
    child.stderr.setEncoding('utf8').on('data', (text) => (output.stderr += text))
    const done = new Promise<{ status: number | null; stdout: string; stderr: string }>((resolve, reject) => {
      child.on('error', reject).on('close', (status) => resolve({ status, ...output }))
    })
    onTestFinished(async () => {
      child.kill()
      await done
    })
    return { child, output, done }
  }

  node(...args: string[]) {
    return this.start([process.execPath, ...args]).done
  }

  cli(...args: string[]) {
    return this.node(CLI, ...args)
  }

  /** Runs a program of one of the workspace's tools. */
  tool(name: string, program: string, ...args: string[]) {
    return this.node(path.join(packageFolder(name), program), ...args)
  }

  /** Generates the types, and returns what `tsc` has to say: nothing, if all is well. */
  async typeErrors(compiler = 'typescript') {
    const generated = await this.cli('generate')
    if (generated.status !== 0) return generated.stderr
    const { status, stdout, stderr } = await this.tool(compiler, 'bin/tsc')
    return status === 0 ? stdout : stdout + stderr || `exit ${status}`
  }

  /** Each route's pattern, by name. */
  async routes(...args: string[]) {
    const { status, stdout, stderr } = await this.cli('list', '--json', ...args)
    if (status !== 0) throw Error(stderr)
    return Object.fromEntries(JSON.parse(stdout).map(({ name, pattern }: any) => [name, pattern]))
  }
}

/** A folder that is removed with the test. */
export function emptyApp(folder = 'app') {
  const parent = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'typed-paths-')))
  onTestFinished(() => fs.rmSync(parent, { recursive: true, force: true, maxRetries: 3 }))
  fs.mkdirSync(path.join(parent, folder), { recursive: true })
  return new App(path.join(parent, folder))
}

/** An app that has the plugin installed. */
export function createApp(files: Files, folder?: string) {
  return emptyApp(folder)
    .write({ 'package.json': '{ "type": "module" }', ...files })
    .link('vite-plugin-typed-paths')
}

export const manifest = (...dependencies: string[]) =>
  JSON.stringify({ type: 'module', dependencies: Object.fromEntries(dependencies.map((name) => [name, '*'])) })

export const COMPILERS = ['typescript', 'typescript-7']
