// The game's 26.3 loot tables and recipes are not at hand to compare with.
import { expect, test } from 'vitest'
import { schemaOfKind } from '../../../schema/definitions'
import { converted } from '../../../testing/convert'
import { schemaProblems } from '../../../testing/schemaCheck'
import { hasShared } from '../../../testing/shared'
import { vanillaFiles } from '../../../testing/vanilla'

test.skipIf(!hasShared).for(['loot_table', 'recipe'])(
  'every %s of 26.2 passes the check of 26.3, and comes back the same',
  { timeout: 120_000 },
  async (kind) => {
    const files = await vanillaFiles('26.2', (path) => path.startsWith(`data/minecraft/${kind}/`))
    expect(files.size).toBeGreaterThan(1000)
    const faults = []
    for (const [path, bytes] of files) {
      const text = new TextDecoder().decode(bytes)
      const up = converted(kind, text, '26.2', '26.3')
      const down = converted(kind, up.text, '26.3', '26.2')
      const notes = [...up.notes, ...down.notes].filter((note) => !note.includes('keeps the item'))
      for (const { message, at } of schemaProblems(up.text, schemaOfKind(kind), '26.3'))
        faults.push([path, message, at])
      for (const note of notes) faults.push([path, note])
      // 26.3 must spell out these two defaults.
      const saysDefault = (key, value) =>
        (key === 'destination' && value === 'minecraft:on_treasure_maps') ||
        (key === 'cookingtime' && value === (text.includes('minecraft:smelting') ? 200 : 100))
      const [before, after] = [text, down.text].map((each) =>
        JSON.stringify(
          JSON.parse(each, (key, value) => (saysDefault(key, value) ? undefined : value)),
        ),
      )
      if (before !== after) faults.push([path, after])
    }
    expect(faults.slice(0, 5), `${faults.length} faults`).toEqual([])
  },
)
