// Some routers read each query value as JSON where they can, and write it back to the address bar. `code=41E7` then
// becomes `code=410000000`. Their own links put such text in quotes, and write a list as `["a","b"]`.

function parseJson(text: string): unknown {
  try {
    return JSON.parse(text)
  } catch {
    return undefined
  }
}

/** Whether such a router would lose some of this text. `10115` comes back as it was, and JSON may be meant as JSON. */
function isAltered(text: string): boolean {
  const value = parseJson(text)
  return value === null || ((typeof value === 'number' || typeof value === 'boolean') && `${value}` !== text)
}

/** Puts the values that such a router would alter in quotes. It leaves alone a repeated key, as the router does. */
export function quoteForJson(queryAndHash: string): string {
  return queryAndHash.replace(/^\?([^#]*)/, (_, query: string) => {
    const pairs = query.split('&').map((pair) => pair.split('=') as [key: string, value: string])
    const written = pairs.map(([key, value]) => {
      const text = decodeURIComponent(value)
      const needsQuotes = isAltered(text) && pairs.filter(([other]) => other === key).length === 1
      return `${key}=${needsQuotes ? encodeURIComponent(JSON.stringify(text)) : value}`
    })
    return `?${written.join('&')}`
  })
}
