export function decode(text: string): string | undefined {
  try {
    return decodeURIComponent(text.replace(/\+/g, ' '))
  } catch {
    return undefined
  }
}

/**
 * Visits the decoded pairs of a URL's query. What is badly encoded is `undefined`, where `URLSearchParams` would hide
 * that. One pass over the characters is faster than splitting.
 */
export function eachPair(url: string, visit: (key: string | undefined, text: string | undefined) => void): void {
  for (let start = /^[^?#]*\?/.exec(url)?.[0].length ?? 0, end = start, equals = 0, escape = 0; start; end++) {
    const character = url[end] ?? '#'
    if (character === '=') equals ||= end
    else if (character === '%' || character === '+') escape ||= end
    else if (character === '&' || character === '#') {
      const key = url.slice(start, (equals ||= end))
      const text = url.slice(equals + 1, end)
      visit(escape && escape < equals ? decode(key) : key, escape ? decode(text) : text)
      start = character === '&' ? end + 1 : 0
      equals = escape = 0
    }
  }
}
