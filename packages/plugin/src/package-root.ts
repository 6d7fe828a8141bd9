import { fileURLToPath } from 'node:url'

/** A file of this package. This module is one folder below the package's root, as source and when built. */
export function packageFile(relative: string): string {
  return fileURLToPath(new URL(`../${relative}`, import.meta.url))
}
