export const LEVELS = ['basic', 'advanced'] as const
export type Level = (typeof LEVELS)[number]

export interface Course {
  id: string
  title: string
  summary: string
  teacherId: string
  lessons: {
    id: string
    title: string
    text: string
    level: Level
    minutes: number
    hasVideo: boolean
    added: string
  }[]
}

export const users = [
  { id: 'guest', name: 'Guest', bio: 'The account that everyone starts with.' },
  { id: 'docs team', name: 'Docs team', bio: 'Its id has a space in it, and its links still work.' },
]

export const courses: Course[] = [
  {
    id: 'routes',
    title: 'Routes as files',
    summary: 'How a file name becomes a pattern, a name and a type.',
    teacherId: 'docs team',
    lessons: [
      {
        id: 'params',
        title: 'Params',
        text: 'A file named [id].tsx takes one segment, and every link must pass it.',
        level: 'basic',
        minutes: 5,
        hasVideo: true,
        added: '2026-01-05',
      },
      {
        id: 'catch-alls',
        title: 'Catch-alls',
        text: 'A file named [[...page]].tsx takes any number of segments.',
        level: 'advanced',
        minutes: 12,
        hasVideo: true,
        added: '2026-01-31',
      },
    ],
  },
  {
    id: 'links',
    title: 'Links that cannot break',
    summary: 'Three ways to write a link that the compiler checks.',
    teacherId: 'guest',
    lessons: [
      {
        id: 'paths',
        title: 'Path functions',
        text: 'Each route is a function from its params to its URL.',
        level: 'basic',
        minutes: 8,
        hasVideo: false,
        added: '2026-02-10',
      },
      {
        id: 'link',
        title: 'The Link component',
        text: 'Its href is a pattern, and its params follow from that.',
        level: 'basic',
        minutes: 10,
        hasVideo: true,
        added: '2026-02-20',
      },
      {
        id: 'match',
        title: 'Matching',
        text: 'match(url) goes the other way, from a URL to its route and params.',
        level: 'advanced',
        minutes: 15,
        hasVideo: true,
        added: '2026-03-01',
      },
    ],
  },
]

export const docs: Record<string, string> = {
  'guide/add-a-route':
    'Save a file in src/routes. It is listed on the home page at once, and this page keeps its state.',
  'guide/break-a-link': 'Rename src/routes/users/[id].tsx, and each link to it turns red in your editor.',
}
