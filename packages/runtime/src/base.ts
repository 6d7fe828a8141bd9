const PARTS = /^([a-z][a-z\d+.-]*:\/\/[^/#]*)?([^#]*)(#.*)?$/is

const withSingleSlashes = (path: string): string => `/${path}`.replace(/\/+/g, '/')

/** A base as it stands before a route's path, such as `/app`, `https://shop.test` or `/app/#`; empty for the root. */
export function normalizeBase(base = ''): string {
  const [, origin = '', path = '', hash] = PARTS.exec(base)!
  // Before a `#` stands the URL of a page, in which a final slash matters.
  return origin + (hash ? (path && withSingleSlashes(path)) + hash : withSingleSlashes(path)).replace(/\/+$/, '')
}

/** The part of a base that comes before each route's path in what `routeUrl` gives: it has no origin, and no `#`. */
export function basePath(base: string | undefined): string {
  const [, , path, hash] = PARTS.exec(normalizeBase(base))!
  return hash ? normalizeBase(hash.replace(/^#!?/, '')) : path!
}
