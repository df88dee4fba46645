import { describe, expect, test } from 'vitest'
import { GAME_VERSIONS } from '../../game/versions'
import { schemaProblems } from '../../testing/schemaCheck'
import { hasShared } from '../../testing/shared'
import { vanillaFiles } from '../../testing/vanilla'
import { floats, lootCondition } from './lootCondition'

async function textsIn(version, folder) {
  const files = await vanillaFiles(version, (path) => folder.test(path))
  return Array.from(files, ([path, bytes]) => [path, new TextDecoder().decode(bytes)])
}

function valuesUnder(value, keys) {
  if (typeof value !== 'object' || value === null) return []
  return Object.entries(value).flatMap(([key, inner]) =>
    keys.includes(key) ? [inner] : valuesUnder(inner, keys),
  )
}

describe.skipIf(!hasShared).each(GAME_VERSIONS)("the game's own files of %s", (version) => {
  // The data that we have of 26.3 holds only advancements.
  test.skipIf(version === '26.3')(
    'the conditions and rolls of loot tables and enchantments have no problem',
    async () => {
      const files = await textsIn(version, /^data\/minecraft\/(loot_tables?|enchantment)\//)
      const all = files.map(([, text]) => JSON.parse(text))
      const faultsOf = (keys, schema) => {
        const texts = new Set(valuesUnder(all, keys).map((value) => JSON.stringify(value)))
        expect(texts.size).toBeGreaterThan(10)
        return [...texts].flatMap((text) => schemaProblems(text, schema, version))
      }
      expect(faultsOf(['conditions', 'requirements'], lootCondition)).toEqual([])
      expect(faultsOf(['rolls', 'bonus_rolls'], floats.provider)).toEqual([])
    },
  )
})
