import { expect, test } from 'vitest'
import { PackFile } from '../pack/packFile'
import { gameData } from '../testing/gameData'
import { packOf } from '../testing/packs'
import { Checker, checkPack } from './checker'

const [A, B] = ['data/demo/function/a.mcfunction', 'data/demo/function/b.mcfunction']
const ADD = 'scoreboard objectives add x'

test.each([
  ['health', 'scoreboard players add @s x 1', ['read-only-score']],
  ['xp', 'execute store result score @s x run time query gametime', ['read-only-score']],
  ['health', 'scoreboard players reset @s x\nscoreboard players get @s x', []],
  ['dummy', `${ADD} trigger`, ['conflicting-criteria']],
  ['dummy', `scoreboard objectives remove x\n${ADD} trigger`, []],
  ['dummy', `$${ADD} killed:$(mob)`, []],
  ['mined:stone', `${ADD} minecraft.mined:minecraft.stone`, []],
])('with a %s objective, %j gives %j', async (criterion, text, codes) => {
  const problems = await checkPack(
    packOf('26.1', { [A]: `${ADD} ${criterion}`, [B]: text }),
    gameData,
  )
  expect((problems.get(B) ?? []).map(({ code }) => code)).toEqual(codes)
})

test('changing a criterion changes the problems of other files', async () => {
  const pack = packOf('26.1', { [A]: `${ADD} health`, [B]: 'scoreboard players set @s x 1' })
  const checker = new Checker(pack, gameData)
  expect((await checker.work()).get(B)).toHaveLength(1)
  pack.apply([{ path: A, file: PackFile.fromText(`${ADD} dummy`) }])
  checker.changed([A])
  expect((await checker.work()).get(B)).toEqual([])
})
