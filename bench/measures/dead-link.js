import { component, createLinkedApp } from '../apps.js'
import { CLI, generate, interleave, SMALL_SIZES, timeAndMemory, timeNode } from '../measure.js'
import { OURS, reportGrowth } from '../report.js'
import { startServer } from '../servers.js'

const SAVE = 'A save, in a dev server'
const FILE = 'src/components/group0/Panel0.tsx'

export default async function deadLinkInDev() {
  const sizes = SMALL_SIZES.map((routes) => routes * 5)
  await reportGrowth('Until a new dead link is reported', sizes, 'files', async (files) => {
    const root = createLinkedApp(files)
    generate(OURS, root)
    const server = startServer(OURS, root, { deadLinks: 'warn' })
    const saveLink = (url) => server.save({ [FILE]: component([`'${url}'`]) }, server.log, url)
    try {
      // The first waits for the check of all files, and the second shows that the watcher has started.
      for (const url of ['/first-dead', '/second-dead']) await saveLink(url)
      const results = await interleave(7, {
        [SAVE]: (round) => saveLink(`/dead-${round}`),
        'A whole `check`': () => timeNode([CLI, 'check'], { cwd: root, expectedStatus: 1 }),
      })
      return timeAndMemory(results, SAVE, SAVE)
    } finally {
      server.stop()
    }
  })
}
