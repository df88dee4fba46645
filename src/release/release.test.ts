import fc from 'fast-check'
import { expect, test } from 'vitest'
import { readLines } from '../mcfunction/lines'
import { Pack } from '../pack/pack'
import { PackFile } from '../pack/packFile'
import { gameData } from '../testing/gameData'
import { packOf, textsOf } from '../testing/packs'
import { paperProject, pluginName } from './paperPlugin'
import { releaseFiles } from './releaseFiles'
import { stripFunction } from './stripComments'

const released = async (pack) => textsOf(new Pack(await releaseFiles(pack.files, gameData)))
const linesOf = (text) => readLines(text).map(({ kind, text, isCutOff }) => [kind, text, isCutOff])

test('a function keeps exactly its commands, and no comment that the game accepts', () => {
  const piece = fc.constantFrom(...'#|# é|\\|\n|\n|\r\n|\r| |\t|say à|$say $(x)|\u00a0'.split('|'))
  fc.assert(
    fc.property(fc.array(piece, { maxLength: 30, size: 'max' }), (pieces) => {
      const text = pieces.join('')
      expect(linesOf(stripFunction(PackFile.fromText(text)).text)).toEqual(
        linesOf(text).filter(([kind, , isCutOff]) => kind !== 'comment' || isCutOff),
      )
    }),
    { seed: 1, numRuns: 3000 },
  )
})

test.each([
  ['# a \\\nsay swallowed\nsay b', 'say b'],
  ['say a \\\n# not a comment\n', 'say a \\\n# not a comment\n'],
  ['\xef\xbb\xbf# breaks it\n# a\nsay b', '\xef\xbb\xbf# breaks it\nsay b'],
  ['  # caf\xe9\r\n\r\nsay \xe9\r\n', 'say \xe9\r\n'],
])('the bytes %j become %j', (before, after) => {
  const { bytes } = stripFunction(PackFile.fromBytes(Buffer.from(before, 'latin1')))
  expect(Buffer.from(bytes).toString('latin1')).toBe(after)
})

test('tests go, in overlays too, and licences stay', async () => {
  const stays = ['LICENSE', 'data/a/test/CREDITS.md', 'data/a/function/test/x.mcfunction']
  const goes = [
    'data/a/tests/x.mcfunction',
    'o/data/a/test_instance/x.json',
    'data/a/test_environment/x.json',
  ]
  const pack = packOf('26.3', Object.fromEntries([...stays, ...goes].map((path) => [path, 'x'])))
  expect(Object.keys(await released(pack))).toEqual(['pack.mcmeta', ...stays])
})

test('JSON loses its comments only where every version reads the file with them', async () => {
  const text = '{/* a */"values":["#a//b"]}'
  const [tag, recipe, late] = ['tags/item/a', 'recipe/a', 'tags/item/b'].map(
    (name) => `data/a/${name}.json`,
  )
  const files = { [tag]: text, [recipe]: text, [late]: '{} // a' }
  expect(await released(packOf('1.21.1', files))).toMatchObject({
    ...files,
    [tag]: '{ "values":["#a//b"]}',
  })
  const meta = { pack: { pack_format: 61, supported_formats: [61, 80] } }
  expect(await released(packOf('1.21.4', { ...files, 'pack.mcmeta': meta }))).toMatchObject(files)
})

test('a plugin holds the pack, and what the user typed stays text', () => {
  const typed = '"; ${x} \\u0022 */\nmain: é\u2028'
  const { files } = packOf('26.3', {})
  const project = textsOf(
    new Pack(paperProject(files, { name: `1 ${typed}`, description: typed, version: '26.3' })),
  )
  const yaml = project['src/main/resources/paper-plugin.yml']
  expect(yaml).toMatch(/^([a-z-]+: [ -~]+\n){6}$/)
  expect(JSON.parse(/description: (.*)/.exec(yaml)![1])).toBe(typed)
  const bootstrapper = /bootstrapper: (.*)/.exec(yaml)![1]
  expect(bootstrapper).toMatch(/^datapack\._1\w+\.PackBootstrap$/)
  const java = project[`src/main/java/${bootstrapper.replaceAll('.', '/')}.java`]
  expect(JSON.parse(/TITLE = (.*);/.exec(java)![1])).toBe(`1 ${typed}`)
  expect(project['settings.gradle.kts']).toMatch(/^rootProject.name = "\w+"\n$/)
  expect(project['src/main/resources/pack/pack.mcmeta']).toBe(files.get('pack.mcmeta')!.text)
  expect(['Paper', '日本'].map(pluginName)).toEqual(['paper_pack', 'datapack'])
  expect(() => paperProject(files, { name: '', description: '', version: '1.21.3' })).toThrow(
    'no datapack discovery',
  )
})
