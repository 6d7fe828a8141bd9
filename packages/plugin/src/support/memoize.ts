/** Remembers the results of a pure function. */
export function memoize<Key, Result>(
  compute: (key: Key) => Result,
  results: Map<Key, Result> | WeakMap<Key & object, Result> = new Map(),
): (key: Key) => Result {
  const known = results as Map<Key, Result>
  return (key) => {
    let result = known.get(key)
    if (result === undefined) known.set(key, (result = compute(key)))
    return result
  }
}

/** A value that is worked out on first use, and only then. */
export function lazy<Result>(compute: () => Result): () => Result {
  let known: [Result] | undefined
  return () => (known ??= [compute()])[0]
}
