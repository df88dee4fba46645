import { expect, test } from 'vitest'
import { mainNamespace } from './mainNamespace'

test.each([
  [['minecraft', 'minecraft', 'minecraft', 'lib', 'quests', 'quests'], 'Pack', 'quests'],
  [['Bad Name', 'Bad Name', 'lib'], 'Pack', 'lib'],
  [['minecraft'], 'Better Loot', 'better_loot'],
  [[], '冒険', 'my_pack'],
])('resources in %j of a pack named %s give %s', (namespaces, name, expected) => {
  const paths = namespaces.map((namespace, n) => `data/${namespace}/function/${n}.mcfunction`)
  expect(mainNamespace(['pack.mcmeta', ...paths], name)).toBe(expected)
})

test('Lantern Load’s files do not outvote a small pack', () => {
  const shared = ['load', 'post_load'].map((name) => `data/load/tags/function/${name}.json`)
  expect(mainNamespace([...shared, 'data/demo/function/a.mcfunction'], 'Pack')).toBe('demo')
})
