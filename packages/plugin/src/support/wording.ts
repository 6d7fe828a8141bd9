const CONTROL = /\p{Cc}/gu

/** A number with commas between its thousands. `toLocaleString` would load the locale data for it. */
export function showNumber(number: number): string {
  return String(number).replace(/\B(?=(\d{3})+$)/g, ',')
}

export function count(number: number, noun: string): string {
  return `${showNumber(number)} ${noun}${number === 1 ? '' : 's'}`
}

/** Users' text is shown, never obeyed: a terminal would act on its control characters. */
export function printable(text: string): string {
  return text.replaceAll('\t', ' ').replace(CONTROL, '\uFFFD')
}
