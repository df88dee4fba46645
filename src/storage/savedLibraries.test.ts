import 'fake-indexeddb/auto'
import { expect, test, vi } from 'vitest'
import type { Pack } from '../pack/pack'
import { withLibraries } from '../testing/libraries'
import { packOf, textsOf } from '../testing/packs'
import { transact } from './database'
import { PackSaver } from './packSaver'
import { deletePack, loadPack, packFrom } from './savedPacks'

const lib = packOf('26.3', { 'data/lib/function/f.mcfunction': 'say hi' })

async function save(saver: PackSaver) {
  saver.changed()
  await saver.flush()
  return saver
}

const keep = (id: string, pack: Pack) =>
  save(new PackSaver(id, pack, { name: id, namespace: 'a' }, undefined, () => {}))
const chunkKeys = async () =>
  (await transact('readonly', (tx) => tx.objectStore('chunks').getAllKeys())).map(([id]) => id)

test('a library survives a failed save and the deletion of the original, and leaves nothing behind', async () => {
  const original = await keep('one', packOf('26.3', {}))
  withLibraries(original.pack, { lib })
  vi.spyOn(IDBObjectStore.prototype, 'put').mockImplementationOnce(() => {
    throw new DOMException('', 'QuotaExceededError')
  })
  expect((await save(original)).status.state).toBe('failed')
  await original.flush()
  const copy = await keep('two', packFrom((await loadPack('one'))!))
  await deletePack('one')
  expect(await chunkKeys()).toEqual(['two', 'two/lib'])
  expect((await loadPack('two'))!.libraries.map(({ pack }) => textsOf(pack))).toEqual([
    textsOf(lib),
  ])
  copy.pack.setLibraries([])
  await save(copy)
  expect(await chunkKeys()).toEqual(['two'])
})
