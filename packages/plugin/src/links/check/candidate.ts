import type { Answer } from '../answers/answer.ts'
import type { Link, LinkUrl, RouteName, UrlPart, Written } from '../link.ts'
import type { Evidence, OwnFacts } from '../rules/rule.ts'

/** One URL that a link can be, or one name of a route that it gives. Each gets one outcome. */
export type Candidate = UrlCandidate | NameCandidate

interface Common {
  link: Link
  facts: OwnFacts
  /** The text that it is counted by, so that a constant counts once however often it is used. */
  counted: Written
  /** The keys of the groups that it is evidence for, and takes evidence from. */
  groups: Partial<Record<keyof Evidence, string>>
}

export interface UrlCandidate extends Common {
  url: LinkUrl
  /** `undefined` if the URL is not one of the app's, or not known. */
  answer: Answer | undefined
  /** The texts that may be at fault, unless it is alive. */
  suspects: UrlPart[]
  routeName?: undefined
}

export interface NameCandidate extends Common {
  routeName: RouteName
  /** What is wrong with the name or its params. */
  describe: () => string
  url?: undefined
  answer?: undefined
}
