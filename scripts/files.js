import fs from 'node:fs'
import path from 'node:path'

/** Writes `{ 'relative/path': content }` below a folder. */
export function writeFiles(root, files) {
  for (const [file, content] of Object.entries(files)) {
    fs.mkdirSync(path.dirname(path.join(root, file)), { recursive: true })
    fs.writeFileSync(path.join(root, file), content)
  }
}
