import { expect, test } from 'vitest'
import { GAME_FILES } from '../../testing/libraries'
import { zipOf } from '../../testing/zips'
import { newLibrary } from '../newLibrary'
import { Pack } from '../pack'
import { readLibraryZip } from './readLibrary'

const JAR = {
  ...GAME_FILES,
  'a.class': 'code',
  'assets/minecraft/lang/en_us.json': '{}',
  'data/minecraft/datapacks/trial/pack.mcmeta': '{}',
  'version.json': '{"pack_version": {"resource": 64, "data": 81}}',
}

test.each(['client', 'renamed', 'server'])('of a %s jar only the data is kept', async (form) => {
  const inner = await zipOf(JAR)
  const bytes =
    form === 'server' ? await zipOf({ 'META-INF/versions/1/server-1.jar': inner }) : inner
  const [found] = await readLibraryZip(form === 'renamed' ? 'game.zip' : 'game.jar', bytes)
  expect([...found!.files.keys()]).toEqual([...Object.keys(GAME_FILES), 'pack.mcmeta'])
  const { isGame, pack } = newLibrary('id', 'game', Pack.fromBytes(found!.files))
  expect([isGame, pack.version]).toEqual([true, '1.21.8'])
})

test("a jar's other files do not count against the limits", async () => {
  const bytes = await zipOf(JAR)
  // The size in the directory's record of the class, which is 46 bytes before its name.
  bytes.writeUInt32LE(2 ** 30, bytes.lastIndexOf('a.class') - 46 + 24)
  expect(await readLibraryZip('game.jar', bytes)).toHaveLength(1)
})

test('a jar without data is refused', async () => {
  await expect(readLibraryZip('launcher.jar', await zipOf({ 'a.class': '' }))).rejects.toThrow(
    'launcher.jar has no data folder',
  )
})
