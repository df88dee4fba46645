import JSZip from 'jszip'
import { describe, expect, it } from 'vitest'
import { unzip, zipOf, type Files } from '../../testing/zips'
import { MAX_FILES, MAX_UNPACKED_BYTES } from '../limits'
import { ArchiveError } from './archiveError'
import { readFolder, readZip } from './readPacks'
import { writeZip } from './writeZip'

const FUNCTION = 'data/demo/function/a.mcfunction'
const PACK = { [FUNCTION]: 'say hi\r\n'.repeat(40), 'pack.mcmeta': '{"pack":{}}' }
const encode = (text: string) => new TextEncoder().encode(text)
const bytesOf = (files: Files) =>
  new Map(Object.entries(files).map(([path, c]) => [path, typeof c === 'string' ? encode(c) : c]))
const renamed = (rename: (path: string) => string, files: Files = PACK) =>
  Object.fromEntries(Object.entries(files).map(([path, content]) => [rename(path), content]))
const under = (folder: string, files: Files = PACK) => renamed((path) => folder + path, files)
const read = async (files: Files) => readZip('My pack.zip', await zipOf(files))
const folderOf = (files: Files) =>
  [...bytesOf(files)].map(([path, bytes]) => ({ path, size: bytes.length, read: () => bytes }))

/** A zip of PACK with a field of its first directory record overwritten. */
async function tampered(offset: number, value: number, width = 4) {
  const zip = await zipOf(PACK)
  zip.writeUIntLE(value, zip.indexOf('PK\x01\x02') + offset, width)
  return zip
}

async function withNameReplaced(files: Files, from: string, to: string) {
  const zip = await zipOf(files, { compression: 'STORE' })
  return readZip('a.zip', Buffer.from(zip.toString('latin1').replaceAll(from, to), 'latin1'))
}

describe('round trip', () => {
  it('case 5: returns every file byte for byte', async () => {
    const files = {
      ...PACK,
      'pack.png': Uint8Array.from({ length: 256 }, (_, index) => index),
      'data/demo/structure/hut.nbt': new Uint8Array(70_000).map((_, index) => index ** 2 % 251),
      'NOTES.txt': '\uFEFFnotes\r\n',
      'extra.zip': new Uint8Array(await zipOf(PACK)),
      ['__proto__']: 'odd',
      'Größe 龍 🐉/ a.txt': '',
    }
    const [pack] = await read(files)
    expect(pack).toEqual({ name: 'My pack', files: bytesOf(files), notices: [] })
    expect(await unzip(await writeZip(pack!.files))).toEqual(bytesOf(files))
  })

  it('case 11: keeps a file named only .mcfunction', async () => {
    const files = { ...PACK, 'data/demo/function/b/.mcfunction': 'say b' }
    const [pack] = await read(files)
    expect(await unzip(await writeZip(pack!.files))).toEqual(bytesOf(files))
  })

  it('writes the same zip whatever the order, with a fixed date', async () => {
    const zip = await writeZip(bytesOf(PACK))
    expect(await writeZip(new Map([...bytesOf(PACK)].reverse()))).toEqual(zip)
    expect([...zip.subarray(10, 14)]).toEqual([0, 0x60, 0x21, 0x28])
  })

  it('deflates files of every size and name, so that another reader finds their checksums right', async () => {
    const files = bytesOf({ ...PACK, 10: 'ten '.repeat(50), 9: 'nine', 'é/ü.txt': 'é'.repeat(200) })
    const numbers = encode(Array.from({ length: 200_000 }, (_, at) => at * 7919).join())
    for (let size = 0; size < 1200; size++) files.set(`small/${size}`, numbers.slice(0, size))
    for (let bits = 11; bits <= 20; bits++) files.set(`large/${bits}`, numbers.slice(0, 2 ** bits))
    const zip = await writeZip(files)
    await JSZip.loadAsync(zip, { checkCRC32: true })
    const { files: back } = (await readZip('all.zip', zip))[0]!
    expect(back.size).toBe(files.size)
    expect([...files].filter(([path, bytes]) => Buffer.compare(bytes, back.get(path)!))).toEqual([])
    expect(zip.length).toBeLessThan(Buffer.concat([...files.values()]).length * 0.6)
  })

  it('counts more than 65,535 files in a Zip64 record, and reads them back', async () => {
    const files = bytesOf(PACK)
    while (files.size < 65_540) files.set(`f/${files.size}`, encode('x'))
    const zip = Buffer.from(await writeZip(files))
    expect(zip.readUInt32LE(zip.lastIndexOf('PK\x06\x06') + 32)).toBe(65_540)
    expect((await readZip('big.zip', zip))[0]!.files.size).toBe(65_540)
  })
})

describe('finding packs', () => {
  it.each([
    ['a wrapping folder', under('Pack/')],
    ['deep wrapping', under('a/data/b/c/')],
    ['__MACOSX', { ...under('Pack/'), ...under('__MACOSX/Pack/') }],
    ['backslashes', renamed((path) => `Pack/${path}`.replaceAll('/', '\\'))],
    ['./', under('./')],
    ['a leading /', under('/')],
  ])('case 6: imports a zip with %s like a clean one', async (_, files) => {
    expect(await read(files)).toEqual([
      { name: expect.any(String), files: bytesOf(PACK), notices: [] },
    ])
  })

  it('case 6: imports a folder, without .git', async () => {
    const packs = await readFolder('Quests', folderOf({ ...PACK, '.git/HEAD': 'x' }))
    expect(packs).toEqual([{ name: 'Quests', files: bytesOf(PACK), notices: [] }])
  })

  it('case 6: offers each pack of a world, zipped or not, and says what it left', async () => {
    const packs = await read({
      'w/level.dat': 'x',
      'w/data/raids.dat': 'x',
      ...under('w/datapacks/one/'),
      'w/datapacks/two.zip': await zipOf(PACK),
      'w/datapacks/bad.zip': 'x',
    })
    expect(packs.map((pack) => pack.name)).toEqual(['one', 'two'])
    expect(packs[1]!.files).toEqual(bytesOf(PACK))
    expect(packs[0]!.notices.join(' ')).toMatch(
      /outside the pack: w\/level.dat.*bad.zip is not a zip/,
    )
  })

  it('keeps overlays and nested packs inside their pack', async () => {
    const files = { ...PACK, [`overlay/${FUNCTION}`]: 'say new', ...under('tests/t/') }
    expect((await read(files)).map((pack) => pack.files)).toEqual([bytesOf(files)])
  })

  it.each([
    [{}, /no pack.mcmeta/],
    [under('data/demo/datapacks/extra/'), /no pack.mcmeta/],
    [{ 'Pack.mcmeta': '{}' }, /"Pack.mcmeta" must be named/],
    [{ 'pack.mcmeta.txt': '{}' }, /"pack.mcmeta.txt" must be named/],
  ])('imports data/ without a proper pack.mcmeta, with a notice (%#)', async (extra, notice) => {
    const files = { [FUNCTION]: 'say hi', ...extra }
    expect(await read(under('load/', files))).toEqual([
      { name: 'load', files: bytesOf(files), notices: [expect.stringMatching(notice)] },
    ])
  })

  it('keeps the last of two entries with one name, and says so', async () => {
    const [pack] = await withNameReplaced({ ...PACK, 'a.txt': '1', 'b.txt': '2' }, 'b.txt', 'a.txt')
    expect(pack!.files.get('a.txt')).toEqual(encode('2'))
    expect(pack!.notices).toEqual([expect.stringMatching(/more than once.*a\.txt/)])
  })

  it('reads a name that is not UTF-8, and says so', async () => {
    const [pack] = await withNameReplaced({ ...PACK, 'caf_.txt': '1' }, 'caf_', 'caf\x82')
    expect(pack!.files.get('café.txt')).toEqual(encode('1'))
    expect(pack!.notices).toEqual([expect.stringMatching(/old encoding/)])
  })
})

describe('refusals', () => {
  it.each<[string, () => Uint8Array | Promise<Uint8Array>]>([
    ['cut off', async () => (await zipOf(PACK)).subarray(0, 150)],
    ['resource pack', () => zipOf({ 'pack.mcmeta': '{}', 'assets/demo/lang/en_us.json': '{}' })],
    ['Bedrock', () => zipOf({ 'bp/manifest.json': '{}', 'bp/functions/a.mcfunction': '' })],
    ['world with no data pack', () => zipOf({ 'level.dat': 'x' })],
    ['holds no data pack', () => zipOf({ 'photo.jpg': 'x' })],
    ['0 bytes', () => new Uint8Array()],
    ['has no files', () => zipOf({})],
    ['RAR', () => encode('Rar!\x1a\x07')],
    ['7-Zip', () => Uint8Array.of(0x37, 0x7a, 0xbc, 0xaf)],
    ['not a zip', () => encode('<html>')],
    ['password', () => tampered(8, 1, 2)],
    ['LZMA', () => tampered(10, 14, 2)],
    ['checksum', () => tampered(16, 1)],
    ['unpacked in full', () => tampered(20, 3)],
    ['larger than the zip says', () => tampered(24, 5)],
    ['over 512 MB', () => tampered(24, MAX_UNPACKED_BYTES + 1)],
    ['list of files', () => tampered(42, 1e9)],
    ['outside the pack', () => zipOf({ ...PACK, 'data/../../a': 'x' })],
    ['outside the pack', () => zipOf({ ...PACK, '..\\a': 'x' })],
    ['outside the pack', () => zipOf({ ...PACK, 'C:\\a': 'x' })],
  ])('case 7: names the cause "%s"', async (cause, make) => {
    const reading = readZip('a.zip', await make())
    await expect(reading).rejects.toThrow(cause)
    await expect(reading).rejects.toBeInstanceOf(ArchiveError)
  })

  it('refuses too many files', async () => {
    const entries = Array.from({ length: MAX_FILES + 1 }, (_, index) => ({
      path: `${index}`,
      size: 0,
      read: () => new Uint8Array(),
    }))
    await expect(readFolder('big', entries)).rejects.toThrow('more than 200,000 files')
  })
})
