import { namespaceOf, pathOf, toResourceId, type ResourceId } from '../game/resourceId'
import { atLeast, type GameVersion } from '../game/versions'

export const DEFAULT_BACKGROUND_BLOCK: ResourceId = 'minecraft:stone'

/** Blocks of every supported version whose texture has the block's own name, as few do. */
export const BACKGROUND_BLOCKS: readonly ResourceId[] = `
  stone cobblestone mossy_cobblestone stone_bricks mossy_stone_bricks smooth_stone andesite diorite
  granite deepslate deepslate_bricks deepslate_tiles tuff calcite bedrock bricks dirt coarse_dirt mud
  mud_bricks clay gravel sand red_sand sandstone moss_block packed_ice blue_ice oak_planks
  spruce_planks birch_planks jungle_planks acacia_planks dark_oak_planks mangrove_planks
  cherry_planks bamboo_planks crimson_planks warped_planks bookshelf netherrack nether_bricks
  red_nether_bricks soul_sand blackstone glowstone obsidian crying_obsidian end_stone
  end_stone_bricks purpur_block prismarine_bricks dark_prismarine amethyst_block quartz_bricks
  coal_block copper_block iron_block gold_block lapis_block redstone_block emerald_block
  diamond_block honeycomb_block terracotta white_wool red_wool orange_wool yellow_wool green_wool
  cyan_wool blue_wool purple_wool pink_wool black_wool`
  .trim()
  .split(/\s+/)
  .map(toResourceId)

/** The block that each of the game's own tab textures resembles. */
const VANILLA_TABS: ReadonlyMap<string, ResourceId> = new Map([
  ['stone', 'minecraft:stone'],
  ['nether', 'minecraft:netherrack'],
  ['end', 'minecraft:end_stone'],
  ['adventure', 'minecraft:sandstone'],
  ['husbandry', 'minecraft:hay_block'],
])

/** The value of `display.background` that tiles a block's texture, in the version's form. */
export function backgroundOf(block: ResourceId, version: GameVersion): string {
  const texture = `block/${pathOf(block)}`
  return `${namespaceOf(block)}:${atLeast(version, '1.21.5') ? texture : `textures/${texture}.png`}`
}

/**
 * The block that a background of either form shows, or undefined for any other texture.
 * A texture of one face, such as `oak_log_top`, gives that name unchanged.
 */
export function blockOfBackground(text: string): ResourceId | undefined {
  const texture = pathOf(text).replace(/^textures\/|\.png$/g, '')
  const [, folder, name = ''] = /^(block|gui\/advancements\/backgrounds)\/(.+)$/.exec(texture) ?? []
  if (!folder) return undefined
  return folder === 'block' ? `${namespaceOf(text)}:${name}` : VANILLA_TABS.get(name)
}
