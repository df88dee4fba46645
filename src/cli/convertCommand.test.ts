import { existsSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { callOnPack, scratchFolder } from '../testing/cli'
import { loadPack } from './loadPack'

const FILES = { 'data/a/function/f.mcfunction': 'gamerule keep_inventory true\n$$(command)' }

test('writes the converted zip and prints what needs a person', async () => {
  const zip = join(scratchFolder(), 'out.zip')
  const { status, out } = await callOnPack('convert', FILES, '--to', '1.20.5', '-o', zip)
  expect(status).toBe(0)
  expect(out).toContain('  data/a/functions/f.mcfunction:2\n')
  expect(out).toContain('from 26.3 to 1.20.6: 2 files changed, and 1 place needs a person.')
  const { files } = await loadPack(zip)
  expect(new TextDecoder().decode(files.get('data/a/functions/f.mcfunction'))).toBe(
    'gamerule keepInventory true\n$$(command)',
  )
})

test('--from overrules pack.mcmeta, and --json gives the list', async () => {
  const flags = ['--from', '26.1', '--to', '1.21.8', '-o', join(scratchFolder(), 'out.zip')]
  const { out } = await callOnPack('convert', FILES, ...flags, '--json')
  expect(JSON.parse(out)).toMatchObject({
    from: '26.1',
    needsPerson: [{ file: 'data/a/function/f.mcfunction', line: 2 }],
  })
})

test.each([
  [{}, [], 'Give --to'],
  [{}, ['--to', '1.8'], '--to takes one of'],
  [{ 'pack.mcmeta': '{"pack": {' }, ['--to', '26.1'], 'pack.mcmeta is not valid JSON'],
])('an unusable call writes nothing: %j %j', async (files, flags, message) => {
  const zip = join(scratchFolder(), 'out.zip')
  const { status, err } = await callOnPack('convert', { ...FILES, ...files }, ...flags, '-o', zip)
  expect([status, existsSync(zip)]).toEqual([2, false])
  expect(err).toContain(message)
})
