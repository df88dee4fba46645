import { beforeAll, describe, expect, test } from 'vitest'
import { gameData } from '../../src/testing/gameData'
import { hasShared } from '../../src/testing/shared'
import { vanillaFiles, vanillaReport } from '../../src/testing/vanilla'
import { shortId } from '../../src/game/resourceId'
import { GAME_VERSIONS } from '../../src/game/versions'
import { expand } from './patchFile'

const MUST_BE_EXACT = `item block entity_type mob_effect enchantment attribute particle_type
  sound_event potion worldgen/biome worldgen/structure dimension damage_type fluid custom_stat
  stat_type data_component_type data_component_predicate_type item_sub_predicate_type trigger_type
  loot_condition_type loot_function_type loot_pool_entry_type recipe_serializer game_rule game_event
  block_entity_type cat_variant wolf_variant painting_variant trim_material trim_pattern
  banner_pattern`.split(/\s+/)

/** The reports of 26.3 are a snapshot's. These ids are only in it (-) or only in the release (+). */
const SINCE_SNAPSHOT: Record<string, string> = {
  item: `-{jungle,ocean,swamp,trial,woodland}_explorer_map
    +{buried_trial_chambers,jungle_pyramid,ocean_monument,swamp_hut,woodland_mansion}_map`,
  loot_condition_type: '-value_check +{int,float}_value_check',
  villager_trade: `-cartographer/3/emerald_and_compass_{ocean_explorer,trial_chamber}_map
    +cartographer/3/emerald_and_compass_{ocean_monument,buried_trial_chambers}_map`,
  'tag/block': '+{conduit_effect_block,nether_portal_frame}',
  'tag/fluid': '+{axolotl,dolphin}_tries_to_find +{entity_floatable,frog_tries_to_find_land_near}',
  'tag/item': '+furnace_fuel_bottom_takeable',
  'tag/worldgen/structure': `-on_abandoned_camp_windswept +on_abandoned_camp_windswept_forest
    -on_{jungle,ocean,swamp,woodland}_explorer_maps -on_trial_chambers_maps
    +on_{buried_trial_chambers,jungle_pyramid,ocean_monument,swamp_hut,woodland_mansion}_maps`,
  'worldgen/density_function': '+overworld{,_amplified,_large_biomes}/chunk_surface_level',
  'worldgen/material_rule': '+overworld/{copper,iron}_ore_vein',
}

/** No source has the English text of 26.2 or later. */
const UNTRANSLATED = /^advancements\.husbandry\.uh_oh\./

function differences(ours: Iterable<string>, theirs: Iterable<string>): string[] {
  const [a, b] = [new Set(ours), new Set(theirs)]
  const extra = [...a].filter((id) => !b.has(id)).map((id) => `+${id}`)
  return [...extra, ...[...b].filter((id) => !a.has(id)).map((id) => `-${id}`)].toSorted()
}

/** Reports give permission levels from 1.21.6 on. The source has none, so the trees carry none. */
function withoutPermissions(tree: unknown): unknown {
  const dropped = new Set(['required_level', 'permissions'])
  return JSON.parse(JSON.stringify(tree, (key, value) => (dropped.has(key) ? undefined : value)))
}

function sorted(properties: Readonly<Record<string, readonly string[]>> = {}) {
  return Object.entries(properties)
    .map(([name, values]) => `${name}=${values.toSorted().join('|')}`)
    .toSorted()
}

describe.skipIf(!hasShared).each(GAME_VERSIONS)("%s against the game's reports", (version) => {
  const data = gameData(version)
  const idsOf = (name: string) => [...(data.registry(name)?.ids ?? [])].map(shortId)
  let reported: Record<string, string[]>

  beforeAll(async () => {
    reported = (await vanillaReport(version, 'registries.json')) as typeof reported
  })

  test('has the same command tree', async () => {
    const report = version === '26.3' ? 'commands-pre-1.json' : 'commands.json'
    expect(data.commands).toEqual(withoutPermissions(await vanillaReport(version, report)))
  })

  test('has exact lists of what commands and advancements name', () => {
    const names = MUST_BE_EXACT.filter((name) => name in reported)
    expect(names.length).toBeGreaterThan(20)
    expect(names.filter((name) => !data.registry(name)?.exact)).toEqual([])
  })

  test('has the same ids in every exact list and every list of tags', () => {
    for (const [name, ids] of Object.entries(reported)) {
      if (!data.registry(name)?.exact && !name.startsWith('tag/')) continue
      const changes = version === '26.3' ? SINCE_SNAPSHOT[name] : undefined
      const expected = changes?.split(/\s+/).flatMap(expand).toSorted() ?? []
      expect.soft(differences(idsOf(name), ids), name).toEqual(expected)
    }
  })

  test('has the same block states', async () => {
    const blocks = (await vanillaReport(version, 'blocks.json')) as Record<
      string,
      { properties?: Record<string, string[]>; default?: Record<string, string> }
    >
    expect(Object.keys(blocks)).toHaveLength(idsOf('block').length)
    for (const [id, block] of Object.entries(blocks)) {
      expect(sorted(data.blockProperties(id)), id).toEqual(sorted(block.properties))
      expect(data.blockDefaults(id), id).toEqual(block.default ?? {})
    }
  })

  test('lists and translates the advancements that are not recipes', async () => {
    const pattern = /^data\/minecraft\/advancements?\/(?!recipes\/)(.+)\.json$/
    const files = await vanillaFiles(version, (path) => pattern.test(path))
    const ours = idsOf('advancement').filter((id) => !id.startsWith('recipes/'))
    expect(
      differences(
        ours,
        [...files.keys()].map((path) => path.replace(pattern, '$1')),
      ),
    ).toEqual([])
    for (const [path, bytes] of files) {
      const { title, description } = JSON.parse(new TextDecoder().decode(bytes)).display
      if (UNTRANSLATED.test(title.translate)) continue
      const name = data.nameOf('advancement', path.replace(pattern, 'minecraft:$1'))
      expect(data.translate(title.translate), path).toBe(name)
      expect(data.translate(description.translate), path).toBeDefined()
    }
  })
})
