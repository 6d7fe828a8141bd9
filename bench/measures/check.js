import path from 'node:path'
import { createApp } from '../apps.js'
import { writeFiles } from '../../scripts/files.js'
import { generate, interleave, OURS, report, timeNode } from '../measure.js'
import { patternOf, routeTree, seeded } from '../tree.js'

const BASELINE = 'reading and parsing'

const READ_AND_PARSE = `
  import fs from 'node:fs'
  import fastGlob from 'fast-glob'
  import { parseSync } from 'oxc-parser'
  for (const file of fastGlob.sync('src/**/*.tsx')) parseSync(file, fs.readFileSync(file, 'utf8')).program`

function component(links) {
  return `import { useState } from 'react'

interface Props { id: string; items: { key: string; label: string }[]; onPick(key: string): void }

export function Panel({ id, items, onPick }: Props) {
  const [filter, setFilter] = useState('')
  const shown = items.filter((item) => item.label.toLowerCase().includes(filter.toLowerCase()))
  return (
    <section className="panel">
      <input value={filter} onChange={(event) => setFilter(event.target.value)} />
      <ul>{shown.map((item) => <li key={item.key} onClick={() => onPick(item.key)}>{item.label}</li>)}</ul>
      ${links.map((link) => `<a href={\`${link}\`}>More</a>`).join('\n      ')}
    </section>
  )
}
`
}

/** 5,000 source files: 1,000 routes, and 4,000 components with three links each. */
export default async function linkCheck() {
  const routes = routeTree(1000)
  const root = createApp(OURS, routes)
  const random = seeded(2)
  const link = () => patternOf(routes[random(routes.length)]).replace(/:\w+/g, '${id}')
  const components = Array.from({ length: 4000 }, (_, index) => [
    `src/components/group${index % 80}/Panel${index}.tsx`,
    component([link(), link(), link()]),
  ])
  writeFiles(root, { ...Object.fromEntries(components), 'tsconfig.json': '{}' })
  generate(OURS, root)
  const cli = path.join(import.meta.dirname, '../node_modules/vite-plugin-typed-paths/dist/cli.cjs')
  const contenders = {
    'typed-paths check': () => timeNode([cli, 'check'], { cwd: root }).ms,
    [BASELINE]: () => timeNode(['--input-type=module', '-e', READ_AND_PARSE], { cwd: root }).ms,
  }
  report('Checking the links of 5,000 source files', 'ms', await interleave(5, contenders), BASELINE)
}
