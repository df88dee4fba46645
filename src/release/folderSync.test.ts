import { expect, test } from 'vitest'
import { PackFile } from '../pack/packFile'
import { FolderSync } from './folderSync'

function world(disk: Record<string, string> = {}) {
  const stored = new Map()
  const writes: string[] = []
  const open = () =>
    new FolderSync(new Map([...stored].filter(([, record]) => record)), async (changed) => {
      for (const [path, record] of changed) stored.set(path, record)
    })
  const folder = {
    read: async (path) => (path in disk ? Buffer.from(disk[path]) : undefined),
    write: async (path, bytes) => {
      if (path === 'locked') throw new Error('Locked')
      writes.push(path)
      disk[path] = Buffer.from(bytes).toString()
    },
    remove: async (path) => {
      delete disk[path]
    },
  }
  const run = async (sync, texts: Record<string, string>) => {
    await sync.run(
      folder,
      new Map(Object.entries(texts).map(([path, text]) => [path, PackFile.fromText(text)])),
    )
    return [...sync.conflicts.keys()].toSorted((a, b) => a.localeCompare(b))
  }
  return { disk, writes, open, run }
}

test('only changes are written and only our files deleted, across a reload', async () => {
  const { disk, writes, open, run } = world({ other: 'x' })
  await run(open(), { a: '1', b: '1', c: '1' })
  writes.length = 0
  const sync = open()
  expect(await run(sync, { a: '1', b: '2', locked: '' })).toEqual([])
  expect([disk, writes]).toEqual([{ other: 'x', a: '1', b: '2' }, ['b']])
  expect([...sync.failures.keys()]).toEqual(['locked'])
})

test('a choice covers only the content that was shown', async () => {
  const { disk, open, run } = world({ before: 'theirs' })
  const sync = open()
  await run(sync, { before: '1', changed: '1', deleted: '1' })
  disk.changed = disk.deleted = 'theirs'
  const ours = { before: '1', changed: '2' }
  expect(await run(sync, ours)).toEqual(['before', 'changed', 'deleted'])
  await sync.keep(sync.conflicts.get('before')!)
  await sync.keep(sync.conflicts.get('deleted')!)
  await sync.giveUp(sync.conflicts.get('changed')!)
  disk.changed = 'newer'
  expect(await run(sync, ours)).toEqual(['changed'])
  expect(await run(open(), { ...ours, before: '2' })).toEqual(['before', 'changed'])
  await sync.giveUp(sync.conflicts.get('changed')!)
  expect(await run(sync, { changed: '2' })).toEqual([])
  expect(disk).toEqual({ before: 'theirs', changed: '2', deleted: 'theirs' })
})
