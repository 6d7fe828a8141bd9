function decode(text: string): string | undefined {
  try {
    return decodeURIComponent(text.replaceAll('+', ' '))
  } catch {
    return undefined
  }
}

/**
 * Visits the decoded pairs of the query that a text starts with. What is badly encoded is `undefined`, where `URLSearchParams` would hide
 * that. One pass over the characters is faster than splitting.
 */
export function eachPair(search: string, visit: (key: string | undefined, text: string | undefined) => void): void {
  for (let start = search[0] === '?' ? 1 : 0, end = start, equals = 0, escape = 0; start; end++) {
    const character = search[end] ?? '#'
    if (character === '=') equals ||= end
    else if (character === '%' || character === '+') escape ||= end
    else if (character === '&' || character === '#') {
      const key = search.slice(start, (equals ||= end))
      const text = search.slice(equals + 1, end)
      visit(escape && escape < equals ? decode(key) : key, escape ? decode(text) : text)
      start = character === '&' ? end + 1 : 0
      equals = escape = 0
    }
  }
}
