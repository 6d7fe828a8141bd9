import path from 'node:path'
import { expect, test } from 'vitest'
import { declarationEmitter } from '../emit/declaration.ts'
import { locateFrom, pathInside, relativePath } from './file-paths.ts'
import { parsePattern } from './grammar.ts'

test.each(['src/routes/user/[id].tsx', '../shared/user/[id].tsx'])(
  'Windows paths give the same bytes as Linux ones, for %s',
  (file) => {
    const route = {
      name: 'user',
      alias: undefined,
      pattern: '/user/:id',
      segments: parsePattern('/user/:id'),
      params: parsePattern('/user/:id')[1]!,
      entries: [],
      files: [file],
      exportedBy: { PathQuery: file },
    }
    const emit = (api: typeof path, root: string) => {
      const files = [relativePath(root, api.resolve(root, file), api)]
      const content = declarationEmitter(
        { dataTypes: false, linkFrameworks: [] },
        'paths.d.ts',
        locateFrom(root, api.join(root, 'types', 'paths.d.ts'), api),
      )([{ ...route, files }])
      return content.join('')
    }
    const linux = emit(path.posix, '/home/me/app')
    expect(emit(path.win32, 'C:\\Users\\me\\app')).toBe(linux)
    expect(emit(path.win32, '\\\\server\\share\\me\\app')).toBe(linux)
    expect(linux).toContain(`import('../${file.replace('.tsx', '.js')}')`)
  },
)

test.each([
  ['C:\\app\\src\\routes\\a\\b.tsx', 'a/b.tsx'],
  ['c:/app/src/routes/a.tsx', 'a.tsx'],
  ['C:\\app\\src\\routes\\..a.tsx', '..a.tsx'],
  ['C:\\app\\src\\routes-old\\a.tsx', undefined],
  ['D:\\app\\src\\routes\\a.tsx', undefined],
])('the Windows event path %s is %s in the routes folder', (file, inside) => {
  expect(pathInside('C:\\app\\src\\routes', file, path.win32)).toBe(inside)
})
