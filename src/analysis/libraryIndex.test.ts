import { expect, test } from 'vitest'
import { Advancements } from '../advancement/advancements'
import { deleteAdvancements } from '../advancement/treeEdits'
import { gameData } from '../testing/gameData'
import { withLibraries } from '../testing/libraries'
import { packOf } from '../testing/packs'
import { Checker, checkPack } from './checker'

const MAIN = 'data/demo/function/main.mcfunction'
const advancement = (parent?: string) => ({
  ...(parent && { parent }),
  display: { icon: { id: 'stone' }, title: 'T', description: '' },
  criteria: { done: { trigger: 'impossible' } },
})
const lib = packOf('1.21.4', {
  'data/lib/function/load.mcfunction': 'scoreboard objectives add mana dummy\nnot a command',
  'data/lib/function/greet.mcfunction': '$say $(name)',
  'data/lib/tags/function/greet.json': { values: ['lib:greet'] },
  'data/lib/advancement/root.json': advancement(),
  'data/lib/advancement/a.json': advancement('lib:root'),
  'data/lib/advancement/b.json': advancement('lib:a'),
})

test.each([
  ['function #lib:greet {name:"a"}', []],
  ['scoreboard players set @s mana 1', []],
  ['advancement grant @s only lib:a done', []],
  ['function #lib:greet', ['macro-without-arguments']],
  ['function lib:gret', ['missing-resource']],
  ['advancement grant @s only lib:a dome', ['missing-criterion']],
])('with a library, %s gives %j', async (command, codes) => {
  const found = await checkPack(
    withLibraries(packOf('1.21.4', { [MAIN]: command }), { lib }),
    gameData,
  )
  expect([...found.values()].flat().map(({ code }) => code)).toEqual(codes)
})

test('attaching and detaching a library changes the problems', async () => {
  const pack = packOf('1.21.4', { [MAIN]: 'scoreboard players set @s mana 1' })
  const checker = new Checker(pack, gameData)
  const counts = []
  for (const libraries of [{}, { lib }, {}] as Record<string, typeof lib>[]) {
    withLibraries(pack, libraries)
    checker.changed([])
    counts.push((await checker.work()).get(MAIN)?.length)
  }
  expect(counts).toEqual([1, 0, 1])
})

test("a library's advancements share the tree, and return when an override is deleted", () => {
  const pack = withLibraries(
    packOf('1.21.4', {
      'data/lib/advancement/a.json': advancement('lib:root'),
      'data/demo/advancement/c.json': advancement('lib:b'),
    }),
    { lib },
  )
  const index = pack.view(Advancements)
  const members = ['lib:root', 'lib:a', 'lib:b', 'demo:c']
  expect(index.tabs.map((tab) => tab.members)).toEqual([members])
  pack.apply(deleteAdvancements(pack, ['lib:a'], 'delete').changes)
  expect(index.tabs.map((tab) => tab.members)).toEqual([members])
  expect(members.filter((id) => index.get(id))).toEqual(['demo:c'])
})
