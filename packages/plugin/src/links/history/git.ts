// Asks Git only through commands that write nothing. Even `git diff` and `git status` refresh the index.
import { spawnSync } from 'node:child_process'
import path from 'node:path'
import { codeOf, UsageError, UserError } from '../../support/errors.ts'
import { printable } from '../../support/wording.ts'

/** A file, link or submodule of a commit. */
export interface TreeEntry {
  kind: 'file' | 'link' | 'submodule'
  id: string
}

const KINDS: Record<string, TreeEntry['kind']> = { '120000': 'link', '160000': 'submodule' }
const DEEPEN = 'Run `git fetch --unshallow`, or give actions/checkout `fetch-depth: 0`.'

function run(folder: string, args: readonly string[], input?: string): { output: Buffer; failure: string | undefined } {
  const env = { ...process.env, LC_ALL: 'C', GIT_OPTIONAL_LOCKS: '0' }
  const { error, status, stdout, stderr } = spawnSync('git', args, { cwd: folder, env, input, maxBuffer: Infinity })
  if (codeOf(error) === 'ENOENT')
    throw new UsageError('--since and --fix need Git, which is not installed or not on the PATH. Install it.')
  if (error && status === null) throw new UserError(`Git did not run: ${error.message}`)
  return { output: stdout, failure: status === 0 ? undefined : stderr.toString().trim() }
}

/** The one line that a command prints, or `undefined` if it fails. */
function ask(folder: string, ...args: string[]): string | undefined {
  const { output, failure } = run(folder, args)
  return failure === undefined ? output.toString().trimEnd() : undefined
}

function findTop(folder: string): string {
  // Ask for `../..` and not for the absolute path, in which Git resolves symbolic links while we may not.
  const { output, failure } = run(folder, ['rev-parse', '--is-inside-work-tree', '--show-cdup'])
  const [isInside, wayUp = ''] = output.toString().split('\n')
  if (isInside === 'true') return path.resolve(folder, wayUp)
  throw new UsageError(
    failure === undefined || failure.includes('not a git repository')
      ? `--since and --fix compare with a Git commit, and ${folder} is in no Git repository. Run them in a clone, or run \`git init\` and commit before you rename a route.`
      : `Git cannot read the repository of ${folder}: ${failure}`,
  )
}

function findMergeBase(top: string, ref: string): string {
  const commitOf = (name: string): string | undefined =>
    ask(top, 'rev-parse', '--verify', '--quiet', '--end-of-options', `${name}^{commit}`)
  const commit = commitOf(ref)
  const base = commit && /^\w+$/.test(commit) ? ask(top, 'merge-base', commit, 'HEAD') : undefined
  if (base) return base
  const name = `"${printable(ref)}"`
  if (!commitOf('HEAD'))
    throw new UsageError('This branch has no commit to compare with. Commit before you rename a route.')
  if (ask(top, 'rev-parse', '--is-shallow-repository') === 'true') {
    const lack = commit ? `the commit where ${name} and HEAD parted` : `a commit called ${name}`
    throw new UsageError(`This is a shallow clone, which lacks ${lack}. ${DEEPEN}`)
  }
  throw new UsageError(
    commit && /^\w+$/.test(commit)
      ? `${name} and HEAD have no commit in common. Give --since the branch that this one started from.`
      : `Git knows no commit called ${name}. Give --since a branch, tag or commit that \`git log\` takes, or fetch this one first.`,
  )
}

/** The commit where a ref and HEAD parted, and how the working tree differs from it. Paths are relative to `top`. */
export class Baseline {
  /** The absolute folder of the working tree. */
  readonly top: string
  readonly commit: string
  /** What the commit holds. */
  readonly tree: ReadonlyMap<string, TreeEntry>
  /** What is new, gone or edited since then. A file that was only touched may be among them. */
  readonly changed: ReadonlySet<string>

  /** @throws A `UsageError` that names the cause and the fix, if Git cannot give that commit. */
  constructor(folder: string, ref: string) {
    this.top = findTop(folder)
    this.commit = findMergeBase(this.top, ref)
    this.tree = new Map(
      this.#list('ls-tree', '-z', '-r', this.commit).map((row) => {
        const tab = row.indexOf('\t')
        const [mode, , id] = row.slice(0, tab).split(' ')
        return [row.slice(tab + 1), { kind: KINDS[mode!] ?? 'file', id: id! }]
      }),
    )
    this.changed = new Set([
      ...this.#list('diff-index', '-z', '--name-only', '--no-renames', '--ignore-submodules', this.commit, '--'),
      ...this.#list('ls-files', '-z', '--others', '--exclude-standard'),
    ])
  }

  /** The bytes that files of `tree` had. */
  read(files: readonly string[]): Buffer[] {
    const output = this.#run(['cat-file', '--batch'], files.map((file) => `${this.tree.get(file)!.id}\n`).join(''))
    let offset = 0
    return files.map((file) => {
      const start = output.indexOf('\n', offset) + 1
      const size = Number(output.toString('latin1', offset, start - 1).split(' ')[2])
      if (Number.isNaN(size))
        throw new UserError(`This clone lacks ${file} as it was at ${this.commit}. Run \`git fetch --refetch\`.`)
      offset = start + size + 1
      return output.subarray(start, start + size)
    })
  }

  #list(...args: string[]): string[] {
    return this.#run(args).toString().split('\0').filter(Boolean)
  }

  #run(args: readonly string[], input?: string): Buffer {
    const { output, failure } = run(this.top, args, input)
    if (failure !== undefined) throw new UserError(`\`git ${args[0]}\` failed: ${failure}`)
    return output
  }
}
