import type { Answer } from '../answers/answer.ts'
import type { Link, LinkUrl, Strength } from '../link.ts'

/** Only `dead` fails a run. A `doubt` may be right, but nothing confirms it. */
export type Outcome = 'alive' | 'dead' | 'doubt' | 'skipped'

/**
 * For each thing that a candidate shares with others, how many different routes those others lead to.
 * Only living links are counted, so a dead one never speaks for or against another.
 */
export interface Evidence {
  /** The same attribute, key or function, in the same file. */
  nameInFile: number
  /** The same, in the whole app. */
  name: number
  /** The same key, in objects that have the same keys. */
  shape: number
  /** Any name of the same kind in the file, such as all keys of a table. */
  kindInFile: number
  /** Names that end in the same word, as `doneUrl` and `helpUrl` do. */
  lastWord: number
  /** Paths with the same first segment. */
  section: number
  /** The same code before the path, as in `${SITE}/cart`. */
  prefix: number
  /** Markdown in the same folder. */
  folder: number
  /** Requests to the app's own handlers, by the same function and with the same first segment. */
  requestsInSection: number
  /** Any request to the app's own handlers. */
  requests: number
}

/** What is known of a candidate by itself. */
export interface OwnFacts {
  kind: Link['kind']
  /** Empty for a variable, since renaming one must not hide a link. */
  name: string
  strength: Strength
  /** Whether the browser loads it, as with `<a>` or `window.open`, and not the app's router. */
  isForBrowser: boolean
  /** A Markdown file is `content` if the app shows it, and else `notes`. `shared` is code of another package. */
  file: 'code' | 'content' | 'notes' | 'shared'
  /** `name` is a route's name, as in `{ name: 'cart' }`. */
  start: LinkUrl['start'] | 'name'
  /** The code before the path, if that starts with a value. */
  prefix: string
  mayBeBare: boolean
  /** Without query and hash. */
  path: string
  by: Answer['by']
  /** Whether it is the start of some route's URLs, as `/api/rpc` is of `/api/rpc/:call`. */
  stopsShort: boolean
  /** Whether its first segment is that of some route. */
  isAmongRoutes: boolean
  /** Whether its first segment is that of a route that answers with data. */
  isAmongHandlers: boolean
  isOutsideBase: boolean
  /** Whether it fits a route only if a value in it holds a slash. */
  needsSlashInValue: boolean
  /** Whether it fits a route without the value at its end, whose code has an empty string in it. */
  fitsIfEndIsEmpty: boolean
  /** Whether a handler takes it once `/api` stands before it. */
  isApiPath: boolean
  /** Whether it stands where a route is declared, as in `<Route path="/cart">`. */
  declaresRoute: boolean
  /** Whether it is joined from parts, and each text at fault is the `path` of a route's declaration. */
  isMadeFromRoute: boolean
  /** Whether a `typed-paths-ignore` comment covers it. */
  isExcused: boolean
}

/** All that a rule may go by. */
export interface Facts extends OwnFacts {
  /** Whether the app makes a longer link of it. */
  isPart: boolean
  /** Whether its texts are alive in another of the URLs that they can make. */
  hasLivingBranch: boolean
  /** Whether they are alive with more before them, as when a helper gives `/${team}/edit` or else a bare `/edit`. */
  livesFurtherIn: boolean
  /** Whether it is the value of a name that nothing else in the app mentions. */
  isUnused: boolean
  /** Whether another link to the same missing place is dead on its own evidence. */
  isAtDeadPlace: boolean
  evidence: Evidence
  servesWholeOrigin: boolean
  /** Whether the repository shows that another server answers at the app's origin. */
  hasBackend: boolean
}

export interface Rule {
  id: string
  outcome: Outcome
  /** One sentence, which `--explain` prints. */
  why: string
  applies: (facts: Facts) => boolean
}
