const QUIET_MS = 1000
const REDRAW_MS = 100

/** A progress line for a terminal, which appears only once the work has taken a second. */
export function createProgress(
  stream: Pick<NodeJS.WriteStream, 'isTTY' | 'write'> = process.stderr,
  now: () => number = () => performance.now(),
): (done: number, total: number) => void {
  let drawAt = now() + QUIET_MS
  let isShown = false
  return (done, total) => {
    if (!stream.isTTY) return
    if (done === total) {
      if (isShown) stream.write('\r\x1b[K')
    } else if (now() >= drawAt) {
      stream.write(`\rReading files: ${done} of ${total}\x1b[K`)
      drawAt = now() + REDRAW_MS
      isShown = true
    }
  }
}
