import { component, createLinkedApp } from '../apps.js'
import { CLI, generate, interleave, OURS, report, timeNode } from '../measure.js'
import { startServer } from '../servers.js'

const SAVE = 'a save, in a dev server'
const FILE = 'src/components/group0/Panel0.tsx'

export default async function deadLinkInDev() {
  const root = createLinkedApp(1000)
  generate(OURS, root)
  const server = startServer(OURS, root, { deadLinks: 'warn' })
  const saveLink = (url) => server.save({ [FILE]: component([`'${url}'`]) }, server.log, url)
  try {
    // The first waits for the check of all files, and the second shows that the watcher has started.
    for (const url of ['/first-dead', '/second-dead']) await saveLink(url)
    const results = await interleave(5, {
      [SAVE]: (round) => saveLink(`/dead-${round}`),
      'a whole check': () => timeNode([CLI, 'check'], { cwd: root, expectedStatus: 1 }).ms,
    })
    report('Until a dead link is reported, 5000 source files', 'ms', results, SAVE)
  } finally {
    server.stop()
  }
}
