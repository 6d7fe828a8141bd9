import { writeUrl, type Redirect, type Snippet } from '../redirect.ts'

export function writeRedirect({ to, oldFile = 'a page at the old path' }: Redirect): Snippet {
  const code = `<script setup>\ndefinePageMeta({ redirect: (to) => ${writeUrl(to, 'to.params')} })\n</script>\n<template><div /></template>`
  return { place: `as ${oldFile}`, code }
}
