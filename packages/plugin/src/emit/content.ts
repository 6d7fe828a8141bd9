/** A file's bytes, in pieces. At ten thousand routes, each copy of the whole would be megabytes. */
export type Content = readonly Buffer[]

export function join(...parts: readonly (string | Content)[]): Content {
  return parts.flatMap((part) => (typeof part === 'string' ? Buffer.from(part) : part))
}

export function isSameContent(content: Content, bytes: Buffer): boolean {
  let end = 0
  return content.every((piece) => piece.equals(bytes.subarray(end, (end += piece.length)))) && end === bytes.length
}
