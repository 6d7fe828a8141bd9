// The grammar of `pattern.ts`, for the type checker. A property test keeps the two in agreement.

type Characters<Text, Found = never> = Text extends `${infer First}${infer Rest}`
  ? Characters<Rest, Found | First>
  : Found
type Letter = Characters<'abcdefghijklmnopqrstuvwxyz'>
type WordCharacter = Letter | Uppercase<Letter> | Characters<'0123456789_'>

/** Splits `\w+(-\w+)*` off the front of a text: `[name, rest]`. */
export type TakeBareName<Text, Name extends string = ''> = Text extends `${infer First}${infer Rest}`
  ? First extends WordCharacter
    ? TakeBareName<Rest, `${Name}${First}`>
    : Name extends ''
      ? ['', Text]
      : Text extends `-${infer Next extends WordCharacter}${infer Tail}`
        ? TakeBareName<Tail, `${Name}-${Next}`>
        : [Name, Text]
  : [Name, '']

type TakeName<Text> = Text extends `{}${string}`
  ? ['', Text]
  : Text extends `{${infer Name}}${infer Rest}`
    ? [Name, Rest]
    : TakeBareName<Text>

interface ParamToken<Sigil = string, Name = string, Optional = boolean> {
  name: Name extends '' ? 'splat' : Name
  value: Sigil extends '*' ? CatchAllValue : string
  optional: Optional
}

type SegmentParams<Text, Found = never> = Text extends `${infer First}${infer Rest}`
  ? First extends ':' | '*'
    ? TakeName<Rest> extends [infer Name, infer Tail]
      ? SegmentParams<Tail, Found | ParamToken<First, Name, Tail extends `?${string}` ? true : false>>
      : never
    : SegmentParams<First extends '\\' ? (Rest extends `${string}${infer Tail}` ? Tail : '') : Rest, Found>
  : Found

// Only a segment with a sigil is read character by character.
type ParamsInSegment<Text> = Text extends `${string}${':' | '*'}${string}` ? SegmentParams<Text> : never

type PatternParams<Pattern, Found = never> = Pattern extends `${infer Segment}/${infer Rest}`
  ? PatternParams<Rest, Found | ParamsInSegment<Segment>>
  : Found | ParamsInSegment<Pattern>

type ParamsObject<Tokens extends { name: string; value: unknown; optional: boolean }> = Flatten<
  { [Token in Tokens as Token['optional'] extends true ? never : Token['name']]: Token['value'] } & {
    [Token in Tokens as Token['optional'] extends true ? Token['name'] : never]?:
      Token['value'] | Inherited<Token['name']> | undefined
  }
>

/** What every object has under a name such as `valueOf`. An optional param so named must allow it, or `{}` fails. */
// oxlint-disable-next-line typescript/no-wrapper-object-types
export type Inherited<Name> = Name extends keyof Object ? Object[Name] : never

/** Shows an intersection as one object, in hovers and errors. */
export type Flatten<Type> = { [Key in keyof Type]: Type[Key] } & {}

/** The value of a catch-all param: its segments, or one string that is split at each slash. */
export type CatchAllValue = string | readonly string[]

/** The params of a pattern: `Params<'/user/:id/:tab?'>` is `{ id: string; tab?: string }`. */
export type Params<Pattern extends string> = string extends Pattern ? never : ParamsObject<PatternParams<Pattern>>

/** A pattern without repeated and trailing slashes: `NormalizePattern<'/a//b/'>` is `'/a/b'`. */
export type NormalizePattern<Pattern extends string> = Pattern extends '/'
  ? Pattern
  : Pattern extends `${infer Before}//${infer After}`
    ? NormalizePattern<`${Before}/${After}`>
    : Pattern extends `${infer Before}/`
      ? Before
      : Pattern
