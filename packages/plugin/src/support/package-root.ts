import { fileURLToPath } from 'node:url'

/** A file of this package. When built, this module is one folder below the package's root. */
export function packageFile(relative: string): string {
  return fileURLToPath(new URL(`../${relative}`, import.meta.url))
}
