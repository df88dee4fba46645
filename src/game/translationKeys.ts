import { namespaceOf, pathOf, type ResourceId } from './resourceId'

/** For each registry, the keys that may hold an entry's name. `*` is the id, with dots. */
const PATTERNS = new Map<string, readonly string[]>([
  ['item', ['item.*', 'block.*']],
  ['block', ['block.*']],
  ['fluid', ['block.*']],
  ['entity_type', ['entity.*']],
  ['mob_effect', ['effect.*']],
  ['enchantment', ['enchantment.*']],
  ['worldgen/biome', ['biome.*']],
  ['custom_stat', ['stat.*']],
  ['stat_type', ['stat_type.*']],
  ['trim_material', ['trim_material.*']],
  ['trim_pattern', ['trim_pattern.*']],
  ['instrument', ['instrument.*']],
  ['jukebox_song', ['jukebox_song.*']],
  ['painting_variant', ['painting.*.title']],
])

/** Vanilla advancements whose keys are not spelt like their ids. */
const ADVANCEMENT_KEYS = new Map([
  ['adventure.read_power_of_chiseled_bookshelf', 'adventure.read_power_from_chiseled_bookshelf'],
  ['husbandry.bred_all_animals', 'husbandry.breed_all_animals'],
  ['husbandry.obtain_netherite_hoe', 'husbandry.netherite_hoe'],
])

/** The translation keys that may hold the name of an entry, likeliest first. */
export function translationKeys(registry: string, id: ResourceId): string[] {
  const namespace = namespaceOf(id)
  const path = pathOf(id).replaceAll('/', '.')
  if (namespace !== 'minecraft') return []
  switch (registry) {
    case 'advancement':
      return [`advancements.${ADVANCEMENT_KEYS.get(path) ?? path}.title`]
    case 'attribute':
      return [`attribute.name.${path}`]
    case 'potion':
      return [`item.minecraft.potion.effect.${path}`]
    case 'villager_profession':
      return [`entity.minecraft.villager.${path}`]
    default:
      return (PATTERNS.get(registry) ?? []).map((key) =>
        key.replace('*', () => `minecraft.${path}`),
      )
  }
}
