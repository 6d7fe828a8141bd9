import fs from 'node:fs'
import path from 'node:path'
import { expect, test } from 'vitest'
import { repository } from './support/app.ts'

const ORDER = ['support', 'source', 'frameworks', 'table', 'options', 'emit', 'project', 'links', 'hosts', 'cli']

test.each(ORDER)("the plugin's %s folder imports only the folders before it", (folder) => {
  const source = path.join(repository, 'packages/plugin/src')
  const files = fs.readdirSync(path.join(source, folder), { recursive: true, encoding: 'utf8' })
  const imported = files
    .filter((file) => file.endsWith('.ts') && !file.endsWith('.test.ts'))
    .flatMap(
      (file) => fs.readFileSync(path.join(source, folder, file), 'utf8').match(/(?<='(?:\.\.\/)+)\w+(?=\/)/g) ?? [],
    )
  expect(imported.filter((other) => ORDER.indexOf(other) > ORDER.indexOf(folder))).toEqual([])
})
