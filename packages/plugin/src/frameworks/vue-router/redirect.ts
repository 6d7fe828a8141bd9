import { withColons, writeUrl, type Redirect, type Snippet } from '../redirect.ts'

export function writeRedirect({ from, to, oldFile }: Redirect): Snippet {
  const redirect = `redirect: (to) => ${writeUrl(to, 'to.params')}`
  return oldFile === undefined
    ? { place: "to the router's routes", code: `{ path: '${withColons(from)}', ${redirect} },` }
    : {
        place: `as ${oldFile}`,
        code: `<script setup>\ndefinePage({ ${redirect} })\n</script>\n<template><div /></template>`,
      }
}
