/**
 * A regular expression with Unicode classes, made on first use. As a literal, each would cost up to a millisecond
 * whenever its file is loaded, and most runs need none of them.
 */
export function unicodeRegExp(source: string, flags = ''): () => RegExp {
  let made: RegExp | undefined
  return () => (made ??= new RegExp(source, `u${flags}`))
}
