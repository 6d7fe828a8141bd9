/** Remembers the results of a pure function. */
export function memoize<Key, Result>(
  compute: (key: Key) => Result,
  results: Map<Key, Result> | WeakMap<Key & object, Result>,
): (key: Key) => Result {
  const known = results as Map<Key, Result>
  return (key) => {
    let result = known.get(key)
    if (result === undefined) known.set(key, (result = compute(key)))
    return result
  }
}
