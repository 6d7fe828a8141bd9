/** How many characters must be added, dropped, changed or swapped to turn one text into the other. */
export function editDistance(a: string, b: string): number {
  let beforeLast: number[] = []
  let last = Array.from({ length: b.length + 1 }, (_, column) => column)
  for (let row = 1; row <= a.length; row++) {
    const current = [row]
    for (let column = 1; column <= b.length; column++) {
      const change = last[column - 1]! + (a[row - 1] === b[column - 1] ? 0 : 1)
      const isSwap = row > 1 && column > 1 && a[row - 1] === b[column - 2] && a[row - 2] === b[column - 1]
      current[column] = Math.min(
        change,
        last[column]! + 1,
        current[column - 1]! + 1,
        isSwap ? beforeLast[column - 2]! + 1 : Infinity,
      )
    }
    beforeLast = last
    last = current
  }
  return last[b.length]!
}

/** The choice nearest to a wrong word. */
export function nearestOf(wrong: string, choices: Iterable<string>): string | undefined {
  const word = wrong.toLowerCase()
  let best: string | undefined
  let least = Infinity
  for (const choice of choices) {
    const candidate = choice.toLowerCase()
    const isPart = word.length > 2 && (candidate.includes(word) || word.includes(candidate))
    const distance = editDistance(word, candidate) / (isPart ? 4 : 1)
    if (distance < least) [best, least] = [choice, distance]
  }
  return best
}

/** ` Did you mean "x"?` for the choice nearest to a wrong word; empty if there is no choice. */
export function didYouMean(wrong: string, choices: Iterable<string>): string {
  const best = nearestOf(wrong, choices)
  return best === undefined ? '' : ` Did you mean "${best}"?`
}
