import fs from 'node:fs'
import path from 'node:path'
import ts from 'typescript'
import { expect, test } from 'vitest'
import { CONVENTIONS } from '../packages/plugin/src/frameworks/index.ts'
import { OPTION_CHECKS } from '../packages/plugin/src/options/validate.ts'
import { createApp, manifest, packageFolder, routeFiles, viteConfig } from './support/app.ts'

// Whatever is in this snapshot has been released. Lines may be added to it, but never changed or removed.
test('the public API is as it was', async () => {
  const app = createApp({
    ...routeFiles('index.ts', 'user/[id].ts'),
    'package.json': manifest('react', 'vue'),
    'vite.config.js': viteConfig('{ dataTypes: true }'),
  })
  await app.cli('generate')
  const entries = ['typed-paths', 'vite-plugin-typed-paths'].flatMap((name) => {
    const { exports } = JSON.parse(fs.readFileSync(path.join(packageFolder(name), 'package.json'), 'utf8'))
    return Object.entries<any>(exports).flatMap(([subpath, target]) =>
      target.import ? { name: name + subpath.slice(1), file: path.join(packageFolder(name), target.import.types) } : [],
    )
  })
  const program = ts.createProgram([app.path('src/paths.d.ts'), ...entries.map(({ file }) => file)], {
    module: ts.ModuleKind.Preserve,
    types: [],
  })
  const checker = program.getTypeChecker()
  const describe = (name: string, module: ts.Symbol) =>
    checker.getExportsOfModule(module).map((symbol) => {
      const { flags } = symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol
      return `${name}: ${flags & ts.SymbolFlags.Value ? '' : 'type '}${symbol.name}`
    })
  const moduleOf = (file: string) => checker.getSymbolAtLocation(program.getSourceFile(file)!)!
  const plugin = moduleOf(entries.find(({ name }) => name === 'vite-plugin-typed-paths')!.file)
  const linkOptions = checker.getDeclaredTypeOfSymbol(checker.tryGetMemberInModuleExports('LinkOptions', plugin)!)
  const { stdout: help } = await app.cli('--help')
  const lines = [
    ...entries.flatMap(({ name, file }) => describe(name, moduleOf(file))),
    ...checker
      .getAmbientModules()
      .flatMap((module) => (module.name.includes('virtual:') ? describe(JSON.parse(module.name), module) : [])),
    ...Object.keys(OPTION_CHECKS).map((name) => `option: ${name}`),
    ...linkOptions.getProperties().map(({ name }) => `option: links.${name}`),
    ...Object.keys(CONVENTIONS).map((name) => `convention: ${name}`),
    ...help.match(/(?<=^ {2})[a-z]+|--[a-z][a-z-]*/gm)!.map((name) => `command: ${name}`),
  ]
  await expect(`${[...new Set(lines)].sort().join('\n')}\n`).toMatchFileSnapshot('public-api.txt')
})
