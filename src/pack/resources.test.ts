import { expect, test } from 'vitest'
import { packOf } from '../testing/packs'
import { PackFile } from './packFile'
import { locate } from './resourcePath'
import { findResource, Resources, versionOfFile } from './resources'

const layered = () =>
  packOf('26.3', {
    'pack.mcmeta': {
      pack: { description: '', pack_format: 26, supported_formats: [26, 48] },
      overlays: {
        entries: [
          { directory: 'early', formats: [41, 48] },
          { directory: 'late', formats: 48 },
          { directory: 'future', formats: 71 },
        ],
      },
    },
    'data/a/functions/f.mcfunction': '',
    'early/data/a/functions/f.mcfunction': '',
    'early/data/a/function/f.mcfunction': '',
    'late/data/a/function/f.mcfunction': '',
    'future/data/a/function/g.mcfunction': '',
  })

test.each([
  ['data/a/function/x/.mcfunction', { overlay: '', kind: 'function', id: 'a:x/' }],
  ['data/data/function/data/b/c.mcfunction', { overlay: '', id: 'data:data/b/c' }],
  ['v2/data/a/tags/items/b.json', { overlay: 'v2', kind: 'tag/item', folder: 'tags/items' }],
  ['data/a/worldgen/noise_settings/b.json', { kind: 'worldgen/noise_settings' }],
])('locates %s', (path, location) => {
  expect(locate(path)).toMatchObject(location)
})

test('a file with the wrong extension is no resource', () => {
  expect(locate('data/a/function/b.json')).toBeUndefined()
})

test('later overlays beat earlier ones, and all beat the base', () => {
  const found = ['1.20.4', '1.20.6', '1.21.1'].map((version) =>
    findResource(layered(), 'function', 'a:f', version),
  )
  expect(found).toEqual([
    'data/a/functions/f.mcfunction',
    'early/data/a/functions/f.mcfunction',
    'late/data/a/function/f.mcfunction',
  ])
})

test.each([
  ['data/a/functions/f.mcfunction', '1.20.4', true],
  ['early/data/a/functions/f.mcfunction', '1.20.6', true],
  ['late/data/a/function/f.mcfunction', '1.21.1', true],
  ['early/data/a/function/f.mcfunction', '1.21.1', false],
  ['future/data/a/function/g.mcfunction', '1.21.5', true],
])('case 28: %s is checked as %s', (path, version, isRead) => {
  expect(versionOfFile(layered(), path)).toEqual({ version, isRead })
})

test('the index follows deletions and the chosen version, and keeps its list otherwise', () => {
  const pack = layered()
  const ids = pack.view(Resources).ids('function')
  pack.apply([{ path: 'late/data/a/function/f.mcfunction', file: undefined }])
  pack.apply([{ path: 'notes.txt', file: PackFile.fromText('') }])
  expect(pack.view(Resources).of('function').get('a:f')).toBe('early/data/a/function/f.mcfunction')
  expect(pack.view(Resources).ids('function')).toBe(ids)
  pack.chooseVersion('1.21.5')
  expect(pack.view(Resources).ids('function')).toEqual(['a:g'])
})
