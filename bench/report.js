// Prints results as the Markdown tables of docs/performance.md.
import fs from 'node:fs'
import path from 'node:path'

const PAGE = path.join(import.meta.dirname, '../docs/performance.md')

export const OURS = 'typed-paths'

const median = (values) => values.toSorted((a, b) => a - b)[Math.floor(values.length / 2)]
const formatted = (value, digits) => value.toLocaleString('en-US', { maximumFractionDigits: digits })
const times = (ratio) => (Number.isFinite(ratio) ? `${formatted(ratio, ratio < 2 ? 2 : ratio < 10 ? 1 : 0)}×` : '')

export const counted = (count, things) => `${formatted(count, 0)} ${things}`

/**
 * One column of a table: each contender's median.
 * @param reference The contender that the others get a ratio to, if any.
 */
export function medians(unit, results, reference) {
  const cells = Object.entries(results).map(([name, values]) => {
    const value = median(values)
    if (value === Infinity) return [name, { value, text: 'timed out' }]
    const ratio = reference && name !== reference && times(value / median(results[reference]))
    return [name, { value, text: `${formatted(value, value < 10 ? 1 : 0)} ${unit}${ratio ? ` (${ratio})` : ''}` }]
  })
  return Object.fromEntries(cells)
}

/** Puts a table in place of the page's table with the same title. */
function writeTable(title, table) {
  const blocks = fs.readFileSync(PAGE, 'utf8').trimEnd().split('\n\n')
  const index = blocks.findIndex((block) => block.startsWith(`| ${title} |`))
  if (index < 0) throw Error(`${PAGE} has no table "${title}". Add its first line there.`)
  fs.writeFileSync(PAGE, `${blocks.with(index, table).join('\n\n')}\n`)
}

export function printTable(title, columns) {
  const names = new Set(Object.values(columns).flatMap(Object.keys))
  const head = [title, ...Object.keys(columns)]
  const body = [...names].map((name) => [name, ...Object.values(columns).map((cells) => cells[name]?.text ?? '')])
  const table = [head, head.map(() => '---'), ...body].map((row) => `| ${row.join(' | ')} |`).join('\n')
  console.log(`\n${table}`)
  if (process.argv.includes('--write')) writeTable(title, table)
}

/** A table with one column. */
export function report(title, unit, results, reference = OURS) {
  printTable(title, { Median: medians(unit, results, reference) })
}

/** A table with a column for each size, and one that tells how much a figure grew in the last step. */
export async function reportGrowth(title, sizes, things, columnFor) {
  const columns = {}
  for (const size of sizes) columns[counted(size, things)] = await columnFor(size)
  if (sizes.length > 1) {
    const [before, last] = Object.values(columns).slice(-2)
    const cells = Object.entries(last).map(([name, { value }]) => [name, { text: times(value / before[name].value) }])
    columns.Growth = Object.fromEntries(cells)
  }
  printTable(title, columns)
}
