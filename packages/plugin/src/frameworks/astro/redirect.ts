import { writePath, type Redirect, type Snippet } from '../redirect.ts'

export function writeRedirect({ from, successor, base, end }: Redirect): Snippet {
  // Astro wants the same params on both sides, and the new page's own pattern on the right, where it adds no base.
  const names = successor.flat().filter(({ sigil }) => sigil)
  const write = (segments: Redirect['from']): string => {
    const left = [...names]
    return writePath(segments, ({ sigil }) => `[${sigil === '*' ? '...' : ''}${left.shift()!.text}]`)
  }
  return { place: 'to `redirects` in astro.config', code: `'${write(from)}': '${base}${write(successor)}${end}',` }
}
