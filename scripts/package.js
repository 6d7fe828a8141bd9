// Writes both tarballs to dist/.
import path from 'node:path'
import { pack } from './pack.js'
import { repository } from './run.js'

for (const name of ['runtime', 'plugin'])
  console.log(path.relative(repository, pack(name, path.join(repository, 'dist'))))
