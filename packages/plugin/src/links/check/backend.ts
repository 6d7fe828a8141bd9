import fs from 'node:fs'
import path from 'node:path'
import type { Settings } from '../../options/settings.ts'
import { findUp } from '../../support/file-system.ts'

/** Signs of a server: a file such as `go.mod`, or a folder such as `backend`. */
const BACKEND =
  /^(?:go\.mod|pyproject\.toml|manage\.py|composer\.json|config\.ru|Cargo\.toml|pom\.xml|build\.gradle(?:\.kts)?|mix\.exs|.+\.(?:csproj|sln)|backend|server|api)$/

function holdsBackend(folder: string): boolean {
  try {
    return fs.readdirSync(folder).some((name) => BACKEND.test(name))
  } catch {
    return false
  }
}

/** Whether a server's project lies between the app and the top of its repository. */
export function hasBackend({ root }: Settings): boolean {
  const git = findUp(root, '.git')
  const top = git ? path.dirname(git) : root
  for (let folder = root; ; folder = path.dirname(folder)) {
    if (holdsBackend(folder)) return true
    if (folder.length <= top.length) return false
  }
}
