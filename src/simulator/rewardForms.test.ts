// What the forms for rewards and custom items write, run as the game would run it.
import { describe, expect, test } from 'vitest'
import { changeGivenItem, giveItem, setRepeatable } from '../advancement/rewardCommands'
import { GAME_VERSIONS } from '../game/versions'
import { resourcePath } from '../pack/resourcePath'
import { createCustomItem, duplicateCustomItem, editCustomItem } from '../recipe/customItemEdits'
import { FORM_VERSIONS, play } from '../testing/play'

describe.each(FORM_VERSIONS)('in %s', (version) => {
  const criteria = { eat: { trigger: 'consume_item' } }

  test.each([
    [false, 3],
    [true, 9],
  ])('with repeatable %s, three meals give %d diamonds', (repeats, count) => {
    const sim = play({ 'advancement demo:meal': { criteria } }, version)
    sim.edit(giveItem(sim.pack, 'demo:meal', 'demo', 'minecraft:diamond'))
    sim.edit(
      changeGivenItem(sim.pack, resourcePath('function', 'demo:rewards/meal', version), 0, {
        count: 3,
      }),
    )
    sim.edit(setRepeatable(sim.pack, 'demo:meal', 'demo', repeats))
    for (let meals = 0; meals < 3; meals++) sim.act({ type: 'eat', item: 'apple' })
    expect([sim.count('diamond'), sim.isDone('demo:meal')]).toEqual([count, !repeats])
  })

  test('a repeatable advancement keeps its progress when one that shared its reward is earned', () => {
    const rewards = { function: 'demo:prize' }
    const sim = play(
      {
        'advancement demo:a': {
          criteria: { ...criteria, more: { trigger: 'impossible' } },
          rewards,
        },
        'advancement demo:b': { criteria, rewards },
        'demo:prize': 'give @s stick',
      },
      version,
    )
    sim.edit(setRepeatable(sim.pack, 'demo:a', 'demo', true))
    sim.act({ type: 'eat', item: 'apple' })
    expect([sim.count('stick'), sim.isDone('demo:a', 'eat')]).toEqual([1, true])
  })

  test('of two that share a reward, only the one that was changed repeats and gives', () => {
    const shared = { criteria, rewards: { function: 'demo:prize' } }
    const files = {
      'advancement demo:a': shared,
      'advancement demo:b': shared,
      'demo:prize': 'give @s stick',
    }
    const sim = play(files, version)
    sim.edit(setRepeatable(sim.pack, 'demo:a', 'demo', true))
    sim.edit(giveItem(sim.pack, 'demo:a', 'demo', 'minecraft:diamond'))
    for (let meals = 0; meals < 3; meals++) sim.act({ type: 'eat', item: 'apple' })
    expect([sim.count('diamond'), sim.count('stick')]).toEqual([3, 4])
    sim.edit(setRepeatable(sim.pack, 'demo:a', 'demo', false))
    for (let meals = 0; meals < 3; meals++) sim.act({ type: 'eat', item: 'apple' })
    expect([sim.count('diamond'), sim.count('stick')]).toEqual([4, 5])
  })
})

test.each(GAME_VERSIONS)(
  'in %s, a crafted custom item stacks with a given one, and not with its copy',
  (version) => {
    const sim = play({}, version)
    const { pack, game } = sim
    sim.edit(createCustomItem(pack, game, 'demo:ruby'))
    const fields = {
      item: 'minecraft:redstone',
      count: '3',
      name: { text: 'Bob\'s "ruby"', bold: true },
      lore: ['One', { text: 'Two', italic: false }],
      enchantments: [{ id: 'minecraft:sharpness', level: 2 }],
    }
    sim.edit(editCustomItem(pack, game, 'demo:ruby', fields))
    sim.edit(duplicateCustomItem(pack, game, 'demo:ruby', 'demo:opal'))
    sim.type('function demo:ruby/give')
    for (const recipe of ['demo:ruby', 'demo:ruby', 'demo:opal']) sim.act({ type: 'craft', recipe })
    expect(
      [...sim.player.slots.values()].map(({ id, count }) => `${id} ${count}`).toSorted(),
    ).toEqual(['minecraft:redstone 3', 'minecraft:redstone 9'])
    expect(sim.isDone('demo:ruby')).toBe(false)
  },
)
