/** Where a string that starts with a slash could begin. Nothing else in a file needs a closer look. */
export function candidateOffsets(text: string): number[] {
  return Array.from(text.matchAll(/["'`=]\//g), ({ index }) => index + 1)
}

/** Whether one of the sorted `offsets` is in the range. */
export function holdsAny(offsets: readonly number[], start: number, end: number): boolean {
  let low = 0
  for (let high = offsets.length; low < high;) {
    const middle = (low + high) >> 1
    if (offsets[middle]! < start) low = middle + 1
    else high = middle
  }
  return low < offsets.length && offsets[low]! < end
}
