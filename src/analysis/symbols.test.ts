import { expect, test } from 'vitest'
import { gameData } from '../testing/gameData'
import { packOf } from '../testing/packs'
import { Checker } from './checker'
import { namesToOffer } from './symbols'

const path = 'data/demo/function/typing.mcfunction'
const SETUP = 'scoreboard objectives add kills dummy\ntag @s add hero'

test.each([
  ['objective', 'kill @a[scores={ki|=1}]', ['kills']],
  ['objective', 'scoreboard players add @s ki| 1', ['kills']],
  ['objective', 'scoreboard players add @s kills| 1', ['kills']],
  ['objective', 'scoreboard players add @s ki 1\nscoreboard players get @s ki|', ['ki', 'kills']],
  ['objective', 'scoreboard players add @s ki 1\nscoreboard players get @s |', ['ki', 'kills']],
  ['entity_tag', 'tag @s add he|', ['hero']],
  ['entity_tag', 'kill @e[tag=h|e]', ['hero']],
])('the %s being typed is offered only if written elsewhere too: %s', async (kind, text, names) => {
  const files = { 'data/demo/function/setup.mcfunction': SETUP, [path]: text.replace('|', '') }
  const checker = new Checker(packOf('1.21.8', files), async (version) => gameData(version))
  await checker.work()
  expect(namesToOffer(checker.index, kind, { path, offset: text.indexOf('|') })).toEqual(names)
})
