import fs from 'node:fs'
import path from 'node:path'
import { run } from '../../scripts/run.js'
import { createLinkedApp } from '../apps.js'
import { CLI, generate, interleave, SMALL_SIZES, timeAndMemory, timeNode } from '../measure.js'
import { OURS, reportGrowth } from '../report.js'

const [PLAIN, SINCE] = ['`check`', '`check --since HEAD`']

export default async function checkSince() {
  const sizes = SMALL_SIZES.map((routes) => routes * 5)
  await reportGrowth('After a section is renamed', sizes, 'files', async (files) => {
    const cwd = createLinkedApp(files)
    generate(OURS, cwd)
    for (const args of [['init'], ['add', '-A'], ['commit', '-m', 'Before']])
      run(['git', '-c', 'user.name=Bench', '-c', 'user.email=bench@example.com', ...args], { cwd, stdio: 'pipe' })
    const routes = path.join(cwd, 'src/routes')
    const { name } = fs
      .readdirSync(routes, { withFileTypes: true })
      .find((each) => each.isDirectory() && /^\w/.test(each.name))
    fs.renameSync(path.join(routes, name), path.join(routes, 'renamed'))
    generate(OURS, cwd)
    const timeCheck = (...flags) => timeNode([CLI, 'check', ...flags], { cwd, expectedStatus: 1 })
    const contenders = { [PLAIN]: () => timeCheck(), [SINCE]: () => timeCheck('--since', 'HEAD') }
    return timeAndMemory(await interleave(5, contenders, 15), PLAIN, SINCE)
  })
}
