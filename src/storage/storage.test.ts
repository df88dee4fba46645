import 'fake-indexeddb/auto'
import fc from 'fast-check'
import { deleteDB, openDB } from 'idb'
import { afterEach, describe, expect, test, vi } from 'vitest'
import { newPack } from '../pack/newPack'
import { Pack } from '../pack/pack'
import { PackFile } from '../pack/packFile'
import { fromChunks, toChunks } from './chunks'
import { DATABASE_NAME, describeFailure, MIGRATIONS, openDatabase, transact } from './database'
import format1 from './fixtures/format1.json?raw'
import { PackSaver } from './packSaver'
import { addRestorePoint } from './restorePoints'
import {
  deletePack,
  listPacks,
  loadChanges,
  loadPack,
  MAX_LOOSE_FILES,
  packFrom,
  renamePack,
} from './savedPacks'

const FIXTURE_ID = '0123456789ab'
const DETAILS = { name: 'Quests', namespace: 'quests' }

afterEach(async () => {
  vi.restoreAllMocks()
  await deleteDB(DATABASE_NAME)
})

interface Fixture {
  format: number
  stores: Record<string, { keyPath: string | null; rows: { key?: IDBValidKey; value: unknown }[] }>
}

/** Builds the database from the fixture alone, with none of the code under test. */
async function restore(json: string, format?: number): Promise<void> {
  const fixture: Fixture = JSON.parse(json, (_key, value: { utf8?: string } | null) =>
    value?.utf8 === undefined ? value : new TextEncoder().encode(value.utf8),
  )
  const db = await openDB(DATABASE_NAME, format ?? fixture.format, {
    upgrade: (empty) => {
      for (const [name, { keyPath, rows }] of Object.entries(fixture.stores)) {
        const store = empty.createObjectStore(name, { keyPath })
        for (const { key, value } of rows) void store.put(value, key)
      }
    },
  })
  db.close()
}

function texts(files: ReadonlyMap<string, PackFile> | undefined): Record<string, string> {
  return Object.fromEntries(Array.from(files ?? [], ([path, file]) => [path, file.text]))
}

async function load(id: string): Promise<NonNullable<Awaited<ReturnType<typeof loadPack>>>> {
  const saved = await loadPack(id)
  if (!saved) throw new Error(`No pack ${id}`)
  return saved
}

async function newSaver(id: string): Promise<PackSaver> {
  const saver = new PackSaver(id, newPack('§6Fine quests', '26.3'), DETAILS, undefined, () => {})
  saver.changed()
  await saver.flush()
  return saver
}

function write(saver: PackSaver, files: Record<string, string | undefined>): void {
  saver.pack.apply(
    Object.entries(files).map(([path, text]) => ({
      path,
      file: text === undefined ? undefined : PackFile.fromText(text),
    })),
  )
  saver.changed(Object.keys(files))
}

describe('the stored format', () => {
  test('format 1 loads', async () => {
    await restore(format1)
    expect(texts((await load(FIXTURE_ID)).files)).toEqual({
      'pack.mcmeta': '{"pack":{"pack_format":48}}',
      'pack.png': 'icon',
      'edited.txt': 'after',
      'empty.txt': '',
    })
    expect(await listPacks()).toMatchObject([
      {
        name: 'Old friend',
        namespace: 'old',
        chosenVersion: '1.21.4',
        icon: new TextEncoder().encode('icon'),
      },
    ])
  })

  test('a pack of format 1 has no checklist, and stays whole when it gets one', async () => {
    await restore(format1)
    const before = await load(FIXTURE_ID)
    expect(before.checklist).toEqual([])
    const saver = new PackSaver(
      FIXTURE_ID,
      packFrom(before),
      before.record,
      before.record,
      () => {},
    )
    const entry = { id: 'a', path: 'edited.txt', line: 1, excerpt: 'after', message: 'Look' }
    saver.pack.checklist = [{ ...entry, from: '1.21.1', isDone: true }]
    vi.spyOn(IDBObjectStore.prototype, 'put').mockImplementationOnce(() => {
      throw new DOMException('', 'QuotaExceededError')
    })
    saver.changed()
    await saver.flush()
    expect(saver.status.state).toBe('failed')
    await saver.flush()
    write(saver, { 'new.txt': 'new' })
    await saver.flush()
    const after = await load(FIXTURE_ID)
    expect(after.checklist).toEqual(saver.pack.checklist)
    expect(texts(after.files)).toEqual({ ...texts(before.files), 'new.txt': 'new' })
    expect(await transact('readonly', async ({ db }) => db.version)).toBe(1)

    const about = { id: 'p', time: 0, cause: 'convert', checklist: after.checklist }
    await addRestorePoint(FIXTURE_ID, about, after.files)
    await deletePack(FIXTURE_ID)
    expect(await transact('readonly', (tx) => tx.objectStore('chunks').count())).toBe(0)
  })

  test('only the missing migrations run, and one that fails changes nothing', async () => {
    await restore(format1)
    const failing = openDatabase(() => {}, [
      ...MIGRATIONS,
      async (upgrade) => {
        await upgrade.objectStore('packs').clear()
        throw new Error('halfway')
      },
    ])
    await expect(failing).rejects.toThrow()
    const db = await openDatabase(() => {}, [
      ...MIGRATIONS,
      (upgrade) => upgrade.objectStore('icons').clear(),
    ])
    expect([db.version, await db.count('packs'), await db.count('icons')]).toEqual([
      MIGRATIONS.length + 1,
      1,
      0,
    ])
    db.close()
  })

  test('a newer format is refused untouched', async () => {
    await restore(format1, 99)
    expect(await listPacks().catch(describeFailure)).toContain('newer Packwright')
    const saver = await newSaver('a')
    expect(saver.status.state).toBe('failed')
    await saver.discard()
    const db = await openDB(DATABASE_NAME)
    expect([db.version, await db.getAllKeys('packs')]).toEqual([99, [FIXTURE_ID]])
    db.close()
  })

  test('case 1: a pack that has lost a chunk does not load as a smaller one', async () => {
    await restore(format1)
    await transact('readwrite', (tx) => tx.objectStore('chunks').delete([FIXTURE_ID, 0]))
    await expect(loadPack(FIXTURE_ID)).rejects.toThrow('should have 4 files')
  })

  test('chunks give back any files', () => {
    const files = fc.dictionary(fc.string(), fc.uint8Array({ maxLength: 40 }))
    const property = fc.property(files, (byPath) => {
      const back = fromChunks(toChunks(Pack.fromBytes(new Map(Object.entries(byPath))).files, 30))
      expect(Array.from(back, ([path, { bytes }]) => [path, bytes])).toEqual(Object.entries(byPath))
    })
    fc.assert(property, { seed: 1 })
  })
})

describe('saving', () => {
  test('an edit writes only its own file, and a large one rewrites the chunks', async () => {
    const saver = await newSaver('a')
    const looseCount = (): Promise<number> =>
      transact('readonly', (tx) => tx.objectStore('files').count())
    const reader = await load('a')
    const copy = new Pack(reader.files)
    let { record } = reader
    const many = Object.fromEntries(
      Array.from({ length: MAX_LOOSE_FILES }, (_, n) => [`${n}.txt`, `${n}`]),
    )
    for (const [files, count] of [
      [{ 'a.txt': 'a' }, 1],
      [{ ...many, 'a.txt': undefined }, 0],
      [{ '7.txt': undefined }, 1],
    ] as const) {
      write(saver, files)
      await saver.flush()
      expect(await looseCount()).toBe(count)
      expect(texts((await load('a')).files)).toEqual(texts(saver.pack.files))
      const update = await loadChanges(record, copy)
      copy.apply(update?.changes ?? [])
      record = update?.record ?? record
      expect(texts(copy.files)).toEqual(texts(saver.pack.files))
    }
  })

  test('an edit made during a save is not reported as saved', async () => {
    const saver = await newSaver('a')
    write(saver, { 'a.txt': 'first' })
    const put = vi.spyOn(IDBObjectStore.prototype, 'put')
    put.mockImplementationOnce(function (this: IDBObjectStore, value) {
      put.mockRestore()
      queueMicrotask(() => write(saver, { 'b.txt': 'second' }))
      return this.put(value)
    })
    await saver.flush()
    expect(saver.status.state).toBe('saving')
    await saver.flush()
    expect(saver.status.state).toBe('saved')
    expect(texts((await load('a')).files)).toMatchObject({ 'a.txt': 'first', 'b.txt': 'second' })
  })

  test('case 4: a failed save leaves the stored pack whole, and the next try has every edit', async () => {
    const saver = await newSaver('a')
    write(saver, { 'pack.mcmeta': undefined, 'pack.png': 'icon' })
    const put = vi.spyOn(IDBObjectStore.prototype, 'put')
    put.mockImplementationOnce(function (this: IDBObjectStore, value) {
      const request = this.add({ ...value, id: 'half-written' })
      put.mockImplementation(() => {
        throw new DOMException('', 'QuotaExceededError')
      })
      return request
    })
    await saver.flush()
    expect(saver.status).toEqual({ state: 'failed', cause: 'The browser’s storage is full.' })
    expect(await listPacks()).toMatchObject([{ id: 'a', description: 'Fine quests' }])
    put.mockRestore()
    await saver.flush()
    expect(texts((await load('a')).files)).toEqual({ 'pack.png': 'icon' })
  })

  test('case 1: a tab cannot write over a save that it has not seen', async () => {
    const first = await newSaver('a')
    const second = new PackSaver('a', new Pack(first.pack.files), DETAILS, first.record, () => {})
    write(first, { 'a.txt': 'first' })
    write(second, { 'a.txt': 'second' })
    await first.flush()
    await second.flush()
    expect(second.status.state).toBe('conflict')
    expect(texts((await load('a')).files)['a.txt']).toBe('first')
  })

  test('a rename from elsewhere and unknown fields survive a save', async () => {
    const saver = await newSaver('a')
    const withSettings = { ...(await load('a')).record, settings: 1 }
    await transact('readwrite', (tx) => tx.objectStore('packs').put(withSettings))
    await renamePack('a', 'Renamed')
    write(saver, { 'a.txt': 'a' })
    await saver.flush()
    expect(await listPacks()).toMatchObject([{ name: 'Renamed', settings: 1, fileCount: 2 }])
  })

  test('deleting a pack removes all of it and nothing else', async () => {
    const saver = await newSaver('a')
    write(saver, { 'pack.png': 'icon' })
    await saver.flush()
    await newSaver('ab')
    await deletePack('a')
    const keys = await transact('readonly', (tx) =>
      Promise.all([...tx.objectStoreNames].map((name) => tx.objectStore(name).getAllKeys())),
    )
    expect(keys.flat()).toEqual([['ab', 0], 'ab'])
  })
})
