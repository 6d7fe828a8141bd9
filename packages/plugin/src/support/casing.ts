/** `back-to` as `backTo`. */
export const camelCase = (name: string): string => name.replace(/-(\w)/g, (_, letter: string) => letter.toUpperCase())

/** `router-link` as `RouterLink`. */
export const pascalCase = (name: string): string => camelCase(name.replace(/^(?=\w)/, '-'))
