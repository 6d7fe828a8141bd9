/** Enough to spread the cost of a run, and few enough that an update redoes little. */
const LONGEST_RUN = 128

interface Run<Item, Result> {
  items: readonly Item[]
  result: Result
}

/**
 * Makes a function that cuts a list into runs of neighbours, and gives the result of `compute` for each. A run that
 * stands whole in the next list is not computed again.
 */
export function mapRuns<Item, Result>(
  compute: (items: readonly Item[]) => Result,
): (list: readonly Item[]) => Result[] {
  let last: readonly Run<Item, Result>[] = []
  return (list) => {
    const known = new Map(last.map((run) => [run.items[0], run]))
    const runAt = (start: number): Run<Item, Result> => {
      const old = known.get(list[start])
      if (old?.items.every((item, index) => item === list[start + index])) return old
      const longest = list.slice(start, start + LONGEST_RUN)
      const nextKnown = longest.findIndex((item, index) => index > 0 && known.has(item))
      const items = nextKnown < 0 ? longest : longest.slice(0, nextKnown)
      return { items, result: compute(items) }
    }
    const runs: Run<Item, Result>[] = []
    for (let start = 0; start < list.length; start += runs.at(-1)!.items.length) runs.push(runAt(start))
    last = runs
    return runs.map((run) => run.result)
  }
}
