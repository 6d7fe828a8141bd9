// TypeScript has no custom errors, but it prints the type that it expected. So these types carry a message.

declare const mistake: unique symbol

/** A type that no value has, so that an error shows its message. */
export interface Mistake<Message> {
  readonly [mistake]: Message
}

/** The names in an object type that must be given. */
export type RequiredNames<Type> = { [Name in keyof Type]-?: {} extends Pick<Type, Name> ? never : Name }[keyof Type] &
  string

/** The routes stand beside the message so that an editor completes them, and TypeScript suggests the nearest. */
export type WrongRoute<Message, Routes> = Mistake<Message> | Routes

/** Why a text is no key of a table. */
export type NoRoute<Key> = string extends Key
  ? 'A plain string cannot be checked. Pass a route, not a URL'
  : `No such route: ${Key & string}`
