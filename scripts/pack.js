import fs from 'node:fs'
import os from 'node:os'
import path from 'node:path'
import { repository, run } from './run.js'

/** Packs one built package, with the README and the licence, and returns the tarball's path. */
export function pack(name, destination) {
  const source = path.join(repository, 'packages', name)
  const staging = fs.mkdtempSync(path.join(os.tmpdir(), 'typed-paths-pack-'))
  try {
    const manifest = JSON.parse(fs.readFileSync(path.join(source, 'package.json'), 'utf8'))
    delete manifest.devDependencies
    fs.writeFileSync(path.join(staging, 'package.json'), `${JSON.stringify(manifest, null, 2)}\n`)
    fs.cpSync(path.join(source, 'dist'), path.join(staging, 'dist'), { recursive: true })
    for (const file of ['README.md', 'LICENSE']) fs.copyFileSync(path.join(repository, file), path.join(staging, file))
    fs.mkdirSync(destination, { recursive: true })
    run(['npm', 'pack', '--pack-destination', destination], { cwd: staging, stdio: 'pipe' })
    return path.join(destination, `${manifest.name}-${manifest.version}.tgz`)
  } finally {
    fs.rmSync(staging, { recursive: true })
  }
}
