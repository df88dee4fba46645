import { mkdtempSync, readFileSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { PNG } from 'pngjs'
import { afterAll, beforeAll, expect, test } from 'vitest'
import { iconItemFor } from '../../src/game/iconItem'
import { shortId } from '../../src/game/resourceId'
import { GAME_VERSIONS } from '../../src/game/versions'
import { gameData } from '../../src/testing/gameData'
import { buildIconAtlas, isAtlasCurrent } from './atlas'

const folder = mkdtempSync(join(tmpdir(), 'icons-'))
let atlas: { size: number; columns: number; cells: Record<string, number> }

beforeAll(() => {
  buildIconAtlas(folder)
  atlas = JSON.parse(readFileSync(join(folder, 'items.json'), 'utf8'))
}, 60_000)

afterAll(() => rmSync(folder, { recursive: true }))

function iconOf(registry: string, id: string) {
  return iconItemFor(registry, id)
    .map(shortId)
    .find((item) => item in atlas.cells)
}

test('an atlas is current once it is written', () => {
  expect(isAtlasCurrent(folder)).toBe(true)
  expect(isAtlasCurrent(join(folder, 'empty'))).toBe(false)
})

test.each(GAME_VERSIONS)('all that can be seen in %s has an icon', (version) => {
  const without = (registry: string) =>
    [...gameData(version).registry(registry)!.ids]
      .filter((id) => !iconOf(registry, id))
      .map(shortId)
  expect(without('item')).toEqual(['air'])
  expect(without('block')).toEqual(['air', 'cave_air', 'void_air'])
  const unseen = /^(\w+_display|interaction|item|marker|ominous_item_spawner)$/
  expect(without('entity_type').filter((id) => !unseen.test(id))).toEqual([])
})

test.each([
  ['entity_type', 'minecraft:chicken', 'chicken_spawn_egg'],
  ['block', 'minecraft:oak_wall_sign', 'oak_sign'],
  ['block', 'minecraft:potatoes', 'potato'],
  ['fluid', 'minecraft:flowing_lava', 'lava_bucket'],
  ['item', 'mod:stone', undefined],
])('the %s %s is shown as %s', (registry, id, item) => {
  expect(iconOf(registry, id)).toBe(item)
})

test.each([
  ['redstone_block', 0],
  ['emerald_block', 1],
  ['lapis_block', 2],
])('the cell of %s has its colour', (item, channel) => {
  const { size, columns, cells } = atlas
  const image = PNG.sync.read(readFileSync(join(folder, 'items.png')))
  const x = ((cells[item] % columns) + 0.5) * size
  const y = (Math.floor(cells[item] / columns) + 0.25) * size
  const rgb = [...image.data.subarray((y * image.width + x) * 4).subarray(0, 3)]
  expect(rgb.indexOf(Math.max(...rgb))).toBe(channel)
})
