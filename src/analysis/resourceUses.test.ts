import { expect, test } from 'vitest'
import { gameData } from '../testing/gameData'
import { packOf } from '../testing/packs'
import { codesOf } from '../testing/problems'
import { usesIn } from './uses'

const HAS_CRITERION = {
  condition: 'entity_properties',
  entity: 'this',
  predicate: { type_specific: { type: 'player', advancements: { 'demo:a': { first: true } } } },
}
const STORED = { type: 'storage', storage: 'demo:store', path: 'n' }
const MODIFIER = { function: 'set_count', count: STORED, conditions: [HAS_CRITERION] }

test.each([
  ['item_modifier/m.json', MODIFIER],
  ['loot_table/t.json', { functions: [MODIFIER] }],
  ['function/f.mcfunction', `item modify entity @s weapon ${JSON.stringify(MODIFIER)}`],
  ['function/f.mcfunction', `loot give @s loot ${JSON.stringify({ functions: [MODIFIER] })}`],
  ['enchantment/e.json', { requirements: [HAS_CRITERION, { value: STORED }] }],
])('the criteria and storages in %s count as uses', (name, content) => {
  const path = `data/demo/${name}`
  const uses = usesIn(packOf('1.21.4', { [path]: content }), path, gameData('1.21.4'))
  expect(uses.map(({ kind, id }) => `${kind} ${id}`)).toEqual(
    expect.arrayContaining(['criterion demo:a first', 'storage demo:store']),
  )
})

test('a predicate that tests a criterion which is not there gets a warning', async () => {
  const codesWith = (name) =>
    codesOf(
      packOf('1.21.4', {
        'data/demo/advancement/a.json': { criteria: { [name]: { trigger: 'impossible' } } },
        'data/demo/predicate/p.json': HAS_CRITERION,
      }),
    )
  expect(await codesWith('first')).toEqual([])
  expect(await codesWith('other')).toEqual(['warning missing-criterion'])
})

test('a loot table in a command is checked to its depths', async () => {
  const codesWith = (item) =>
    codesOf(
      packOf('1.21.4', {
        'data/demo/function/f.mcfunction': `loot give @s loot {pools:[{rolls:1,entries:[{type:"item",name:"${item}"}]}]}`,
      }),
    )
  expect(await codesWith('stone')).toEqual([])
  expect(await codesWith('stnoe')).toEqual(['error unknown-id'])
})
