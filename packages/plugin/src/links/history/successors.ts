import path from 'node:path'
import { diffLines } from 'diff'
import { groupBy } from '../../support/group-by.ts'
import { memoize } from '../../support/memoize.ts'
import type { Route } from '../../table/types.ts'
import { linesOf, SIMILAR_ENOUGH, similarityOf, textOf } from './differences.ts'
import { shapeOf } from './path-shape.ts'

/** An app's routes at one time, and the folder that their files are relative to. */
export interface RoutesAt {
  root: string
  routes: readonly Route[]
}

/** How the routes of one time relate to those of a later one. */
export interface Succession {
  /** For each route then, what it is now. `undefined` if it has gone, or if that cannot be told. */
  successors: ReadonlyMap<Route, Route | undefined>
  /** The routes whose URLs are no route's any more. */
  lost: readonly Route[]
  /** The routes now, without those that only redirect from a lost URL. */
  current: readonly Route[]
}

const REDIRECTS = /\bredirect\b|<(?:Navigate|Redirect)\b/i
/** A page that is longer does more than redirect. */
const LONGEST_STUB = 600
const QUOTED = /(['"`]).*?\1/g

export const routerNameOf = ({ entries }: Route): string | undefined =>
  entries.find((each) => each.routerName)?.routerName

/** For each line of one text, counting from 1, the line of another that stands in its place. */
function mapLines(before: string, after: string): Map<number, number> {
  const map = new Map<number, number>()
  const changes = diffLines(before, after, { ignoreWhitespace: true, maxEditLength: 2000 }) ?? []
  let [from, to] = [1, 1]
  for (const [index, { added, removed, count }] of changes.entries()) {
    const next = changes[index + 1]
    const paired = added ? 0 : removed ? Math.min(count, next?.added ? next.count : 0) : count
    for (let offset = 0; offset < paired; offset++) map.set(from + offset, to + offset)
    if (!added) from += count
    if (!removed) to += count
  }
  return map
}

/** The files of one time, each read once. */
function readerAt({ root }: RoutesAt): { text: (name: string) => string; lines: (route: Route) => Set<string>[] } {
  const text = memoize((name: string) => textOf(path.resolve(root, name)) ?? '')
  // A page's lines as they are, and without its own path, which may have been mended since.
  const lines = memoize(({ page, segments }: Route) => {
    const words = segments.flat().flatMap((token) => (token.sigil ? [] : `/${token.text}`))
    return [text(page!), words.reduce((code, word) => code.replaceAll(word, '/'), text(page!))].map(linesOf)
  })
  return { text, lines }
}

/** How many segments differ: place by place if the routes are equally long, and else those that only one has. */
function distanceOf(a: Route, b: Route): number {
  const [first, second] = [a, b].map(({ segments }) => segments.map((each) => shapeOf([each]))) as [string[], string[]]
  if (first.length === second.length) return first.filter((each, index) => each !== second[index]).length
  return first.filter((each) => !second.includes(each)).length + second.filter((each) => !first.includes(each)).length
}

/** Pairs the routes that are each other's one best match. */
function pairUp(
  lost: readonly Route[],
  gained: readonly Route[],
  scoreOf: (old: Route, now: Route) => number,
): [Route, Route][] {
  const pairs = lost.flatMap((old) =>
    gained.flatMap((now) => {
      const evidence = scoreOf(old, now)
      // Many pages are alike, and then the one with the nearest URL is meant.
      return evidence > 0 ? { old, now, score: evidence - distanceOf(old, now) / 100 } : []
    }),
  )
  const bestOf = (group: typeof pairs): typeof pairs => {
    const [best, second] = group.toSorted((a, b) => b.score - a.score)
    return best!.score === second?.score ? [] : [best!]
  }
  const bestOfNew = new Set([...groupBy(pairs, ({ now }) => now).values()].flatMap(bestOf))
  return [...groupBy(pairs, ({ old }) => old).values()]
    .flatMap(bestOf)
    .flatMap((pair) => (bestOfNew.has(pair) ? [[pair.old, pair.now] as [Route, Route]] : []))
}

/** The renamed folder that a pair implies: `/blog/:id` and `/posts/:id` give `/blog` and `/posts`. */
function folderMoveOf([old, now]: [Route, Route]): [string, string] {
  let shared = 0
  const isShared = (count: number): boolean =>
    count < Math.min(old.segments.length, now.segments.length) + 1 &&
    shapeOf([old.segments.at(-count)!]) === shapeOf([now.segments.at(-count)!])
  while (isShared(shared + 1) && shared + 1 < old.segments.length) shared++
  return [old, now].map(({ segments }) => shapeOf(segments.slice(0, segments.length - shared))) as [string, string]
}

/** Tells what each route became: by its name in the router, its page, its place in the router's file, or its folder. */
export function findSuccession(then: RoutesAt, now: RoutesAt): Succession {
  const [before, after] = [readerAt(then), readerAt(now)]
  const lineMaps = memoize((name: string) => mapLines(before.text(name), after.text(name)))
  const declarationOf = (reader: typeof before, { files: [file], line }: Route, length = 1): string =>
    file === undefined
      ? ''
      : line === undefined
        ? reader.text(file)
        : reader
            .text(file)
            .split('\n')
            .slice(line - 1, line - 1 + length)
            .join('\n')
  const isStub = (route: Route, old: Route): boolean => {
    const [code, former] = [declarationOf(after, route, 3), declarationOf(before, old, 3)]
    return code.length < LONGEST_STUB && REDIRECTS.test(code) && !REDIRECTS.test(former.slice(0, LONGEST_STUB))
  }
  const oldByShape = groupBy(then.routes, ({ segments }) => shapeOf(segments))
  const current = now.routes.filter(
    (route) => !oldByShape.get(shapeOf(route.segments))?.some((old) => isStub(route, old)),
  )
  const byShape = groupBy(current, ({ segments }) => shapeOf(segments))
  const successors = new Map(
    then.routes.map((old) => {
      const alike = byShape.get(shapeOf(old.segments))
      return [old, alike?.find(({ pattern }) => pattern === old.pattern) ?? alike?.[0]]
    }),
  )
  const lost = then.routes.filter((old) => !successors.get(old))
  const gained = current.filter(({ segments }) => !oldByShape.has(shapeOf(segments)))

  const comparePages = (old: Route, route: Route): number =>
    Math.max(...before.lines(old).map((lines, index) => similarityOf(lines, after.lines(route)[index]!)))

  function scoreOf(old: Route, route: Route): number {
    const name = routerNameOf(old)
    const hasSameName = name !== undefined && name === routerNameOf(route)
    // The file that declares the routes is the page of those that are written in it.
    const [former, page] = [old, route].map((each) =>
      each.line !== undefined && each.page === each.files[0] ? undefined : each.page,
    )
    const similarity = former && page ? (former === page ? 1 : comparePages(old, route)) : undefined
    const hasSamePage = similarity !== undefined && similarity >= SIMILAR_ENOUGH
    const isInPlace =
      old.line !== undefined &&
      old.files[0] === route.files[0] &&
      lineMaps(old.files[0]!).get(old.line) === route.line &&
      (hasSamePage ||
        declarationOf(before, old).replace(QUOTED, '') === declarationOf(after, route).replace(QUOTED, '')) &&
      (similarity === undefined || hasSamePage)
    return (
      Number(hasSameName) * 4 +
      Number(isInPlace) * 2 +
      (hasSamePage ? 1 + similarity : 0) +
      Number(hasSamePage && former === page)
    )
  }

  const pairs = pairUp(lost, gained, scoreOf)
  for (const [old, route] of pairs) successors.set(old, route)
  const folderMoves = pairs.map(folderMoveOf).sort((a, b) => b[0].length - a[0].length)
  for (const old of lost.filter((each) => !successors.get(each))) {
    const shape = shapeOf(old.segments)
    const moved = folderMoves.flatMap(([from, to]) =>
      `${shape}/`.startsWith(`${from}/`) ? (byShape.get(to + shape.slice(from.length)) ?? []) : [],
    )
    successors.set(
      old,
      moved.find((route) => gained.includes(route)),
    )
  }
  return { successors, lost, current }
}
