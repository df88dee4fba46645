import { expect, test } from 'vitest'
import { GAME_VERSIONS } from '../../game/versions'
import type { JsonObject, JsonValue } from '../../syntax/value'
import { playing } from '../../testing/playing'
import { Blocks } from '../world/blocks'
import { contextOf } from './context'
import { rollLootTable } from './table'

const item = (name: string, more: JsonObject = {}) => ({ type: 'item', name, ...more })
const table = (entries: JsonValue[], rolls = 1) => ({ pools: [{ rolls, entries }] })
const never = { conditions: [{ condition: 'random_chance', chance: 0 }] }

function drops(entries: JsonValue[], rolls = 1) {
  const files = {
    'loot_table demo:t': table(entries, rolls),
    'tag/item demo:two': { values: ['stone', 'dirt'] },
  }
  const { world } = playing(files, '1.21.4')
  return rollLootTable(world, 'demo:t', contextOf(world.source)).map(({ id }) =>
    id.slice('minecraft:'.length),
  )
}

test.each(GAME_VERSIONS)('%s takes functions from its own key, and splits stacks', (version) => {
  const entry = item('stone', {
    functions: [{ function: 'set_count', count: 70 }],
    modifier: { type: 'set_count', count: 65 },
  })
  const { run, player } = playing({ 'loot_table demo:t': table([entry]) }, version)
  run('loot give @s loot demo:t')
  const counts = [...player.slots.values()].map(({ count }) => count)
  expect(counts).toEqual(version === '1.20.4' ? [64] : [64, version === '26.3' ? 1 : 6])
})

test('entries combine', () => {
  expect(
    drops(
      [{ type: 'alternatives', children: [item('stone', never), item('dirt'), item('sand')] }],
      3,
    ),
  ).toEqual(['dirt', 'dirt', 'dirt'])
  expect(
    new Set(
      drops(
        [{ type: 'sequence', children: [item('stone'), item('dirt', never), item('sand')] }],
        20,
      ),
    ),
  ).toEqual(new Set(['stone']))
  expect(
    new Set(
      drops([{ type: 'group', children: [item('stone'), item('dirt', never), item('sand')] }], 20),
    ),
  ).toEqual(new Set(['stone', 'sand']))
  expect(drops([{ type: 'tag', name: 'demo:two', expand: false }])).toEqual(['stone', 'dirt'])
  expect(drops([{ type: 'tag', name: 'demo:two', expand: true }])).toHaveLength(1)
  expect(drops([{ type: 'loot_table', value: table([item('sand')]) }])).toEqual(['sand'])
  expect(drops([{ type: 'loot_table', value: 'demo:t' }])).toEqual([])
})

test('weights set the odds', () => {
  const { length } = drops([item('stone', { weight: 3 }), { type: 'empty' }], 1000)
  expect(length).toBeGreaterThan(700)
  expect(length).toBeLessThan(800)
})

test('loot reaches containers, slots and the ground', () => {
  const { run, world, held } = playing({ 'loot_table demo:t': table([item('stone')], 2) }, '1.21.4')
  world.part(Blocks).set('minecraft:overworld', [0, 0, 0], 'minecraft:chest')
  expect(run('loot insert 0 0 0 loot demo:t')).toBe(2)
  expect(run('execute if items block 0 0 0 container.0 stone')).toBe(2)
  expect(run('loot replace entity @s hotbar.8 loot demo:t')).toBe(2)
  expect(held('inventory.0')).toBe('{count:1,id:"stone"}')
  expect(run('loot spawn 0 0 0 fish demo:t 0 0 0 mainhand')).toBe(2)
  expect(world.entities.size).toBe(3)
  expect(run('loot give @s mine 0 0 0')).toBeUndefined()
})

test.each([
  ['1.20.4', 'stick', { function: 'set_nbt', tag: '{a:1b}' }, 'tag:{a:1b}'],
  ['1.20.4', 'stick', { function: 'set_lore', lore: ['A'] }, `Lore:['"A"']`],
  [
    '1.21.1',
    'book',
    { function: 'set_enchantments', enchantments: { mending: 1 } },
    '"stored_enchantments":{levels:{"mending":1}}',
  ],
  ['1.21.1', 'stick', { function: 'set_custom_model_data', value: 2.5 }, '"custom_model_data":3'],
  [
    '1.21.5',
    'stick[lore=[a,b]]',
    { function: 'set_lore', lore: ['c'], mode: 'insert', offset: 1 },
    '["a","c","b"]',
  ],
  ['1.21.5', 'iron_sword', { function: 'set_damage', damage: 0.5 }, '"damage":125'],
  [
    '1.21.5',
    'stick',
    {
      function: 'copy_custom_data',
      source: 'this',
      ops: [{ source: 'Pos[1]', target: 'a.b', op: 'append' }],
    },
    '{a:{b:[64.0d]}}',
  ],
  ['1.21.5', 'player_head', { function: 'fill_player_head', entity: 'this' }, 'name:"Alex"'],
  [
    '26.3',
    'stick',
    { type: 'set_components', components: { max_stack_size: 2 } },
    '"max_stack_size":2',
  ],
  [
    '26.3',
    'stick',
    {
      type: 'filtered',
      item_filter: { items: 'stone' },
      on_fail: { type: 'set_item', item: 'bone' },
    },
    'id:"bone"',
  ],
  ['26.3', 'potion', { type: 'set_potion', id: 'luck' }, '{potion:"luck"}'],
  [
    '26.3',
    'bundle',
    { type: 'set_contents', component: 'bundle_contents', entries: [item('stone')] },
    '[{count:1,id:"stone"}]',
  ],
  [
    '26.3',
    'bundle[bundle_contents=[stone]]',
    {
      type: 'modify_contents',
      component: 'bundle_contents',
      modifier: { type: 'set_count', count: 5 },
    },
    '[{count:5,id:"stone"}]',
  ],
] as const)('in %s, %s under %j holds %s', (version, stack, modifier, expected) => {
  const { run, held } = playing({ 'item_modifier demo:m': modifier }, version)
  expect(run(`give @s ${stack}\nitem modify entity @s weapon demo:m`)).toBe(1)
  expect(held()).toContain(expected)
})

test('a function that needs an enchanting table is not simulated, and changes nothing', () => {
  const { run, held, logged } = playing()
  expect(
    run(
      'give @s book\nitem modify entity @s weapon [{type:set_count,count:2},{type:enchant_with_levels,levels:30}]',
    ),
  ).toBeUndefined()
  expect(logged('notSimulated')).toHaveLength(1)
  expect(held()).toBe('{count:1,id:"book"}')
})

test('a mined shulker box spills or keeps what it holds', () => {
  const kept = item('shulker_box', {
    functions: [
      { function: 'copy_components', source: 'block_entity', include: ['container', 'lock'] },
    ],
  })
  const pools = [{ type: 'dynamic', name: 'contents' }, kept].map((entry) => ({
    rolls: 1,
    entries: [entry],
  }))
  const { run, held, world } = playing(
    { 'loot_table minecraft:blocks/shulker_box': { pools } },
    '1.21.4',
  )
  world.part(Blocks).set('minecraft:overworld', [0, 0, 0], 'minecraft:shulker_box')
  expect(run('item replace block 0 0 0 container.3 with stone 2\nloot give @s mine 0 0 0')).toBe(2)
  expect(held()).toBe('{count:2,id:"stone"}')
  expect(held('hotbar.1')).toContain('[{item:{count:2,id:"stone"},slot:3}]')
})
