/** The groups of two or more items that have one key. Nearly every key is unique, and costs no group. */
export function clashesAmong<Item>(items: readonly Item[], keyOf: (item: Item) => string): Item[][] {
  const firstByKey = new Map<string, Item>()
  const clashes = new Map<Item, Item[]>()
  items.forEach((item) => {
    const key = keyOf(item)
    const first = firstByKey.get(key)
    if (first === undefined) firstByKey.set(key, item)
    else if (clashes.has(first)) clashes.get(first)!.push(item)
    else clashes.set(first, [first, item])
  })
  return [...clashes.values()]
}
