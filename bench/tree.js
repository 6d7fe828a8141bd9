const WORDS =
  'account admin api blog cart course docs event help invoice lesson order post report search shop team user'.split(' ')
/** By depth, since some frameworks allow only one name at each place. */
const PARAMS = ['lang', 'id', 'slug', 'key', 'page']

/** Mulberry32: the same numbers for the same seed. */
export function seeded(seed) {
  let state = seed
  return (below) => {
    state = (state + 0x6d2b79f5) | 0
    let mixed = Math.imul(state ^ (state >>> 15), 1 | state)
    mixed = (mixed + Math.imul(mixed ^ (mixed >>> 7), 61 | mixed)) ^ mixed
    return ((mixed ^ (mixed >>> 14)) >>> 0) % below
  }
}

/** Routes of depth 1 to 5, every second one with params. Each is a list of `name` and `:param`. */
export function routeTree(size) {
  const random = seeded(size)
  const routes = new Map()
  while (routes.size < size) {
    const hasParams = routes.size % 2 === 1
    const depth = hasParams ? 2 + random(4) : 1 + random(5)
    const segments = Array.from({ length: depth }, () => WORDS[random(WORDS.length)])
    for (let count = hasParams ? 1 + random(2) : 0; count > 0; count--) {
      const index = 1 + random(depth - 1)
      segments[index] = `:${PARAMS[index]}`
    }
    routes.set(patternOf(segments), segments)
  }
  return [...routes.values()]
}

export const patternOf = (segments) => `/${segments.join('/')}`
export const paramsOf = (segments) => segments.filter((name) => name.startsWith(':')).map((name) => name.slice(1))
/** The route's params as an object literal; empty if it has none. */
export const paramsCode = (segments) =>
  paramsOf(segments)
    .map((name) => `${name}: 'a'`)
    .join(', ')
    .replace(/.+/, '{ $& }')
