import { findInstalled } from '../../source/installed-version.ts'
import type { FrameworkConfig } from '../framework.ts'

/** Before version 0.16.2, Solid Router matches the path `/q&a` only as `/q%26a`, and so for each of `$ + , ; = : @`. */
export function literalEncoder(root: string): FrameworkConfig['encodeLiteral'] {
  return findInstalled(root, '@solidjs/router')?.isOlderThan('0.16.2') ? encodeURIComponent : undefined
}
