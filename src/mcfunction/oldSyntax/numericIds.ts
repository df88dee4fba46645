// The numbers that stood for ids until 1.13. Only common ones, and none whose meaning hung on a data value.

/** Names in order from a first number, with `-` for each that is left out. */
function numbered(rows: Record<number, string>): Map<number, string> {
  const pairs = Object.entries(rows).flatMap(([first, names]) =>
    names.split(' ').map((name, index) => [Number(first) + index, name] as const),
  )
  return new Map(pairs.filter(([, name]) => name !== '-'))
}

const BLOCKS = numbered({
  0: 'air stone grass_block dirt cobblestone oak_planks oak_sapling bedrock',
  12: 'sand gravel gold_ore iron_ore coal_ore oak_log oak_leaves sponge glass lapis_ore lapis_block dispenser sandstone note_block',
  29: 'sticky_piston cobweb - dead_bush piston - white_wool',
  41: 'gold_block iron_block - - bricks tnt bookshelf mossy_cobblestone obsidian torch - spawner oak_stairs chest - diamond_ore diamond_block crafting_table',
  79: 'ice snow_block cactus clay - jukebox oak_fence - netherrack soul_sand glowstone',
  133: 'emerald_block - - - command_block beacon',
  152: 'redstone_block - hopper quartz_block',
  165: 'slime_block barrier',
})

const ITEMS = numbered({
  256: 'iron_shovel iron_pickaxe iron_axe flint_and_steel apple bow arrow coal diamond iron_ingot gold_ingot iron_sword wooden_sword wooden_shovel wooden_pickaxe wooden_axe',
  272: 'stone_sword stone_shovel stone_pickaxe stone_axe diamond_sword diamond_shovel diamond_pickaxe diamond_axe stick bowl mushroom_stew golden_sword',
  287: 'string feather gunpowder',
  296: 'wheat bread leather_helmet leather_chestplate leather_leggings leather_boots',
  306: 'iron_helmet iron_chestplate iron_leggings iron_boots diamond_helmet diamond_chestplate diamond_leggings diamond_boots',
  318: 'flint porkchop cooked_porkchop painting golden_apple - - bucket water_bucket lava_bucket minecart saddle - redstone snowball',
  339: 'paper book slime_ball - - egg compass fishing_rod clock',
  364: 'cooked_beef - - rotten_flesh ender_pearl blaze_rod',
  388: 'emerald',
})

const BY_KIND: Record<string, ReadonlyMap<number, string> | undefined> = {
  block: new Map([...BLOCKS, ...numbered({ 8: 'water water lava lava', 51: 'fire' })]),
  item: new Map([...BLOCKS, ...ITEMS]),
  mob_effect: numbered({
    1: 'speed slowness haste mining_fatigue strength instant_health instant_damage jump_boost nausea regeneration resistance fire_resistance water_breathing invisibility',
    15: 'blindness night_vision hunger weakness poison wither health_boost absorption saturation glowing levitation luck unluck',
  }),
  enchantment: numbered({
    0: 'protection fire_protection feather_falling blast_protection projectile_protection respiration aqua_affinity thorns depth_strider frost_walker',
    16: 'sharpness smite bane_of_arthropods knockback fire_aspect looting',
    32: 'efficiency silk_touch unbreaking fortune',
    48: 'power punch flame infinity',
    61: 'luck_of_the_sea lure',
    70: 'mending',
  }),
}

export function isNumericId(kind: string, written: string): boolean {
  return written.charCodeAt(0) <= 0x39 && kind in BY_KIND && /^\d+(?::\d+)?$/.test(written)
}

export function nameOfNumericId(kind: string, written: string): string | undefined {
  return BY_KIND[kind]?.get(Number(written.replace(/:0$/, '')))
}

/** By number, letter or name. */
export function gameModeOf(written: string): string | undefined {
  const modes = ['survival 0 s', 'creative 1 c', 'adventure 2 a', 'spectator 3 sp']
  return modes.map((mode) => mode.split(' ')).find((names) => names.includes(written))?.[0]
}
