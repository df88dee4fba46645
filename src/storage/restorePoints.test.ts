import 'fake-indexeddb/auto'
import { expect, test, vi } from 'vitest'
import { Pack } from '../pack/pack'
import { PackFile } from '../pack/packFile'
import { packOf, textsOf } from '../testing/packs'
import { transact } from './database'
import { PackSaver } from './packSaver'
import {
  addRestorePoint,
  deleteRestorePoint,
  listRestorePoints,
  loadRestorePoint,
  MAX_RESTORE_POINTS,
} from './restorePoints'
import { deletePack } from './savedPacks'

async function save(saver: PackSaver) {
  saver.changed()
  await saver.flush()
  return saver
}

const keep = (id: string) =>
  save(new PackSaver(id, packOf('26.3', {}), { name: id, namespace: 'a' }, undefined, () => {}))
const add = (packId: string, id: string, maxBytes?: number) =>
  addRestorePoint(
    packId,
    { id, time: 0, cause: 'test' },
    new Map([['a.txt', PackFile.fromText(id)]]),
    maxBytes,
  )
const ids = async (packId: string) => (await listRestorePoints(packId)).map(({ id }) => id)
const setsOf = async (packId: string) =>
  (await transact('readonly', (tx) => tx.objectStore('chunks').getAllKeys()))
    .map(([id]) => id)
    .filter((id) => id.startsWith(packId))

test('the newest points outlast saves, and go with the pack', async () => {
  const saver = await keep('one')
  for (let count = 0; count < MAX_RESTORE_POINTS + 2; count++) await add('one', `p${count}`)
  expect((await save(saver)).status.state).toBe('saved')
  const points = await listRestorePoints('one')
  expect(points).toHaveLength(MAX_RESTORE_POINTS)
  expect(await setsOf('one')).toHaveLength(MAX_RESTORE_POINTS + 1)
  const oldest = points.at(-1)!
  expect(textsOf(new Pack(await loadRestorePoint('one', oldest)))).toEqual({ 'a.txt': 'p2' })
  await deleteRestorePoint('one', oldest)
  expect(await ids('one')).not.toContain('p2')
  await expect(loadRestorePoint('one', oldest)).rejects.toThrow('has been deleted')
  await deletePack('one')
  expect(await setsOf('one')).toEqual([])
  await expect(add('one', 'late')).rejects.toThrow('not been saved')
})

test('large points push out older ones, but not when they cannot be written', async () => {
  await keep('two')
  for (const id of ['aa', 'bb', 'cc']) await add('two', id, 5)
  expect(await ids('two')).toEqual(['cc', 'bb'])
  vi.spyOn(IDBObjectStore.prototype, 'put').mockImplementationOnce(() => {
    throw new DOMException('', 'QuotaExceededError')
  })
  await expect(add('two', 'too large', 5)).rejects.toMatchObject({ name: 'QuotaExceededError' })
  expect(await setsOf('two')).toEqual(['two', 'two/restore/bb', 'two/restore/cc'])
  await add('two', 'too large', 5)
  expect(await ids('two')).toEqual(['too large'])
})
