import { afterAll, expect, test } from 'vitest'
import { schemaOfKind } from '../schema/definitions'
import { parseJson } from '../syntax/json'
import { gameData } from '../testing/gameData'
import { meaningOf } from '../testing/meaning'
import { hasShared } from '../testing/shared'
import { comparePair, differencesOf } from '../testing/vanillaPairs'
import { STEPS } from './steps'
import { CONTENT_CHANGES, explains } from '../testing/vanillaChanges'

const counts = []
afterAll(() => console.table(counts))

test.skipIf(!hasShared).for(STEPS)(
  'the game’s own files convert between $older and $newer',
  { timeout: 300_000 },
  async ({ older, newer }) => {
    const changes = CONTENT_CHANGES[newer]
    const unused = new Set(changes)
    const unexplained = []
    for (const [from, to] of [
      [older, newer],
      [newer, older],
    ]) {
      const { equal, listed, differing } = await comparePair(from, to)
      expect(equal.length).toBeGreaterThan(differing.length)
      counts.push({
        from,
        to,
        equal: equal.length,
        listed: listed.length,
        'Mojang’s': differing.length,
      })
      for (const { path, differences } of differing) {
        for (const difference of differences) {
          const reasons = changes.filter((change) => explains(change, path, difference.at))
          for (const reason of reasons) unused.delete(reason)
          if (reasons.length === 0) unexplained.push({ to, path, ...difference })
        }
      }
    }
    expect(unexplained.slice(0, 10), `${unexplained.length} differences`).toEqual([])
    expect([...unused], 'recorded changes that match nothing').toEqual([])
  },
)

const meaning = (json) =>
  meaningOf(parseJson(JSON.stringify(json)).root, schemaOfKind('recipe'), gameData('26.1'))
const SMELTING = { type: 'smelting', ingredient: 'sand', result: 'glass' }

test.for([
  [{ type: 'minecraft:smelting', ingredient: ['minecraft:sand'] }, []],
  [{ cookingtime: 200, result: { id: 'glass', count: 1 } }, []],
  [{ cookingtime: 100 }, ['cookingtime']],
  [{ ingredient: '#sand' }, ['ingredient']],
  [{ ingredient: { item: 'sand' } }, ['ingredient']],
  [{ result: { id: 'other:glass', count: 2 } }, ['result/id', 'result/count']],
  [{ unknown: [] }, ['unknown']],
])('the comparison allows for defaults and spelling only: %j', ([change, places]) => {
  const differences = differencesOf(meaning(SMELTING), meaning(Object.assign({}, SMELTING, change)))
  expect(differences.map(({ at }) => at)).toEqual(places)
})
