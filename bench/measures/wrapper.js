import { interleave, SMALL_SIZES, timeAndMemory } from '../measure.js'
import { OURS, reportGrowth } from '../report.js'
import { routeTree } from '../tree.js'
import { checkTypes, COMPILERS, element, generated, project } from '../type-projects.js'

const BASELINE = 'No wrapper'
const WRAPPED = 'A wrapper, for one link in ten'

const BUTTON = `import { Link, type LinkProps } from 'virtual:paths/react'

export function Button({ className = 'button', ...props }: LinkProps) {
  return <Link {...props} className={className} />
}
`

export default async function linkWrapper() {
  for (const [version, compiler] of Object.entries(COMPILERS)) {
    await reportGrowth(`Plain \`LinkProps\`, ${version}`, SMALL_SIZES, 'routes', async (size) => {
      const app = generated(OURS, routeTree(size))
      const shared = { header: "import { Link } from 'virtual:paths/react'", include: ['src/paths.d.ts'] }
      const bare = project(app, 'bare', { ...shared, link: (segments) => element('Link', segments) })
      const wrapped = project(app, 'wrapped', {
        ...shared,
        header: `${shared.header}\nimport { Button } from './Button'`,
        link: (segments, index) => element(index % 10 === 0 ? 'Button' : 'Link', segments),
        files: { 'wrapped/Button.tsx': BUTTON },
      })
      const contenders = {
        [BASELINE]: () => checkTypes(compiler, bare),
        [WRAPPED]: () => checkTypes(compiler, wrapped),
      }
      return timeAndMemory(await interleave(5, contenders, 6), BASELINE, WRAPPED)
    })
  }
}
