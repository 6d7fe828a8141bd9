import { readSource } from './read-source.ts'

const STRING = String.raw`("(?:\\.|[^"\\])*")`
const COMMENT = new RegExp(String.raw`${STRING}|//.*|/\*[^]*?\*/`, 'g')
const LAST_COMMA = new RegExp(String.raw`${STRING}|,(?=\s*[}\]])`, 'g')

/** A JSON file that may have comments, as tsconfig does; `undefined` if it is missing or broken, which its own tool reports. */
export function readLenientJson<Content>(file: string): Content | undefined {
  try {
    return JSON.parse(readSource(file).text.replace(COMMENT, '$1').replace(LAST_COMMA, '$1')) as Content
  } catch {
    return undefined
  }
}
