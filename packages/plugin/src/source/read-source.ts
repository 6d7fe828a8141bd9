import fs from 'node:fs'
import { UserError } from '../support/errors.ts'
import { LIMITS } from '../support/limits.ts'
import { showNumber } from '../support/wording.ts'

/** A source file's text, and how to write it back as it was saved. */
export interface Source {
  /** Without a byte-order mark. */
  text: string
  /** `legacy` is a code page that the file does not name. It is read as Latin-1, which is right only for ASCII. */
  encoding: 'utf8' | 'utf16le' | 'utf16be' | 'legacy'
  hasByteOrderMark: boolean
}

function utf16Of(bytes: Buffer, length: number): 'utf16le' | 'utf16be' | undefined {
  if (length < 2 || length % 2 === 1) return undefined
  // Source code starts with ASCII, so without a mark the zero half of the first character tells the order.
  if ((bytes[0] === 0xff && bytes[1] === 0xfe) || (bytes[0] !== 0 && bytes[1] === 0)) return 'utf16le'
  if ((bytes[0] === 0xfe && bytes[1] === 0xff) || (bytes[0] === 0 && bytes[1] !== 0)) return 'utf16be'
  return undefined
}

/** @param length How many of the bytes are the file's. */
export function decodeSource(bytes: Buffer, length: number = bytes.length): Source {
  const utf16 = utf16Of(bytes, length)
  const ordered = utf16 === 'utf16be' ? Buffer.from(bytes.subarray(0, length)).swap16() : bytes
  const text = ordered.toString(utf16 ? 'utf16le' : 'utf8', 0, length)
  if (!utf16 && text.includes('\uFFFD') && Buffer.from(text).compare(bytes, 0, length) !== 0) {
    return { text: bytes.toString('latin1', 0, length), encoding: 'legacy', hasByteOrderMark: false }
  }
  const hasByteOrderMark = text[0] === '\uFEFF'
  return { text: hasByteOrderMark ? text.slice(1) : text, encoding: utf16 ?? 'utf8', hasByteOrderMark }
}

export function encodeSource({ text, encoding, hasByteOrderMark }: Source): Buffer {
  const marked = hasByteOrderMark ? `\uFEFF${text}` : text
  if (encoding === 'utf16be') return Buffer.from(marked, 'utf16le').swap16()
  return Buffer.from(marked, encoding === 'legacy' ? 'latin1' : encoding)
}

/** @throws A `UserError` past the size limit. */
export function checkSourceSize(bytes: number): void {
  if (bytes > LIMITS.sourceBytes)
    throw new UserError(`it is larger than the limit of ${showNumber(LIMITS.sourceBytes)} bytes`)
}

// Nearly every source file fits, which saves asking for its size and allocating for it.
const SMALL_FILE = Buffer.allocUnsafeSlow(1 << 16)

/** @throws A `UserError` past the size limit, or the system's error. */
export function readSource(file: string): Source {
  const descriptor = fs.openSync(file, 'r')
  try {
    const length = fs.readSync(descriptor, SMALL_FILE, 0, SMALL_FILE.length, 0)
    if (length < SMALL_FILE.length) return decodeSource(SMALL_FILE, length)
    checkSourceSize(fs.fstatSync(descriptor).size)
    return decodeSource(fs.readFileSync(descriptor))
  } finally {
    fs.closeSync(descriptor)
  }
}
