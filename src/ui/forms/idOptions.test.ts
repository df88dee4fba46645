import { expect, test } from 'vitest'
import { GAME_VERSIONS } from '../../game/versions'
import { gameData } from '../../testing/gameData'
import { labelOfId, typedIdOption } from './idOptions'

test.each(GAME_VERSIONS)('in %s no two items are offered under one name', (version) => {
  const game = gameData(version)
  const labels = Array.from(game.registry('item').ids, (id) => labelOfId(id, 'item', game))
  expect(labels.filter((label, at) => labels.indexOf(label) !== at)).toEqual([])
  expect(labels).toEqual(expect.arrayContaining(['Music disc cat', 'Block of Gold']))
})

test('a bare name is the pack’s where the game has none of that kind', () => {
  const typed = (text, registry) => typedIdOption(text, { registry, tag: 'allowed' }, 'demo').value
  expect(typed('quests/start', 'function')).toBe('demo:quests/start')
  expect(typed('other:start', 'function')).toBe('other:start')
  expect(typed('#tick', 'function')).toBe('#minecraft:tick')
  expect(typed('stone', 'item')).toBe('minecraft:stone')
})
