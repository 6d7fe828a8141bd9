/** `undefined` for what is badly encoded, where `URLSearchParams` would hide that. */
export function decode(text: string): string | undefined {
  try {
    return /[%+]/.test(text) ? decodeURIComponent(text.replace(/\+/g, ' ')) : text
  } catch {
    return undefined
  }
}
