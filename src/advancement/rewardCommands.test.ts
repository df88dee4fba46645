import { expect, test } from 'vitest'
import { packOf, textsOf } from '../testing/packs'
import { changeGivenItem, giveItem, givenItems, setRepeatable } from './rewardCommands'

const REWARD = 'data/demo/function/prize.mcfunction'
const criteria = { a: { trigger: 'tick' } }
const rewarded = (text) =>
  packOf('26.3', {
    'data/demo/advancement/a.json': { criteria, rewards: { function: 'demo:prize' } },
    [REWARD]: text,
  })
const after = (pack, edit) => (pack.apply(edit.changes), textsOf(pack))

test('giving an item makes the reward function where there is none', () => {
  const pack = packOf('1.20.4', { 'data/demo/advancements/a.json': { criteria } })
  const texts = after(pack, giveItem(pack, 'demo:a', 'demo', 'minecraft:diamond'))
  expect(JSON.parse(texts['data/demo/advancements/a.json']).rewards.function).toBe('demo:rewards/a')
  expect(texts['data/demo/functions/rewards/a.mcfunction']).toMatch(
    /\ngive @s minecraft:diamond 1\n$/,
  )
})

test('a changed give keeps its components and the lines around it', () => {
  const pack = rewarded(
    'say hi\r\ngive @s stick[custom_name="a 2"]\r\ngive @a tnt\r\ngive @s apple 3\r\n',
  )
  expect(givenItems(pack.files.get(REWARD).text).map(({ count }) => count)).toEqual([1, 3])
  after(pack, changeGivenItem(pack, REWARD, 0, { count: 5 }))
  expect(after(pack, changeGivenItem(pack, REWARD, 1))[REWARD]).toBe(
    'say hi\r\ngive @s minecraft:stick[custom_name="a 2"] 5\r\ngive @a tnt\r\n',
  )
})

test('repeatable revokes before any return, and switching it off restores the text', () => {
  const text = '# Prize\nexecute if entity @s[tag=x] run return 0\nsay hi\n'
  const pack = rewarded(text)
  expect(after(pack, setRepeatable(pack, 'demo:a', 'demo', true))[REWARD]).toMatch(
    /^# Prize\nadvancement revoke @s only demo:a\nexecute/,
  )
  expect(after(pack, setRepeatable(pack, 'demo:a', 'demo', false))[REWARD]).toBe(text)
})

test('an item given by one advancement is not given by others that share its function', () => {
  const shared = { criteria, rewards: { function: 'demo:prize' } }
  const pack = packOf('26.3', {
    'data/demo/advancement/a.json': shared,
    'data/demo/advancement/b.json': shared,
    [REWARD]: 'say hi',
  })
  const texts = after(pack, giveItem(pack, 'demo:a', 'demo', 'minecraft:apple'))
  expect(texts[REWARD]).toBe('say hi')
  expect(texts['data/demo/function/rewards/a.mcfunction']).toMatch(
    /\nfunction demo:prize\ngive @s minecraft:apple 1\n$/,
  )
})
