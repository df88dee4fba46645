// What is known of each type of entity. Whatever is left out here is not simulated.
import { shortId, type ResourceId } from '../../game/resourceId'

export interface EntityType {
  readonly width: number
  readonly height: number
  readonly eyes?: number
  /** Of one that lives, where it is always the same. */
  readonly health?: number
  readonly armor?: number
}

const POINT = { width: 0, height: 0, eyes: 0 }
const ZOMBIE = { width: 0.6, height: 1.95, eyes: 1.74, health: 20, armor: 2 }
const SKELETON = { width: 0.6, height: 1.99, eyes: 1.74, health: 20 }
const ILLAGER = { width: 0.6, height: 1.95, health: 24 }
const VILLAGER = { width: 0.6, height: 1.95, eyes: 1.62, health: 20 }
const PIGLIN = { width: 0.6, height: 1.95, eyes: 1.79 }
const COW = { width: 0.9, height: 1.4, eyes: 1.3, health: 10 }
const THROWN = { width: 0.25, height: 0.25 }
const ARROW = { width: 0.5, height: 0.5, eyes: 0.13 }
const MINECART = { width: 0.98, height: 0.7 }

/** Grown up, and standing. */
const TYPES: Readonly<Record<string, EntityType | undefined>> = {
  marker: POINT,
  block_display: POINT,
  item_display: POINT,
  text_display: POINT,
  player: { width: 0.6, height: 1.8, eyes: 1.62, health: 20 },
  armor_stand: { width: 0.5, height: 1.975, eyes: 1.7775, health: 20 },
  item: { ...THROWN, eyes: 0.2125 },
  snowball: THROWN,
  egg: THROWN,
  ender_pearl: THROWN,
  firework_rocket: THROWN,
  arrow: ARROW,
  spectral_arrow: ARROW,
  trident: ARROW,
  minecart: MINECART,
  chest_minecart: MINECART,
  hopper_minecart: MINECART,
  experience_orb: { width: 0.5, height: 0.5 },
  falling_block: { width: 0.98, height: 0.98 },
  tnt: { width: 0.98, height: 0.98, eyes: 0.15 },
  fireball: { width: 1, height: 1 },
  end_crystal: { width: 2, height: 2 },
  zombie: ZOMBIE,
  husk: ZOMBIE,
  drowned: ZOMBIE,
  zombie_villager: ZOMBIE,
  zombified_piglin: { ...ZOMBIE, ...PIGLIN },
  piglin: { ...PIGLIN, health: 16 },
  piglin_brute: { ...PIGLIN, health: 50 },
  skeleton: SKELETON,
  stray: SKELETON,
  bogged: { ...SKELETON, health: 16 },
  wither_skeleton: { width: 0.7, height: 2.4, eyes: 2.1, health: 20 },
  pillager: ILLAGER,
  vindicator: ILLAGER,
  evoker: ILLAGER,
  villager: VILLAGER,
  wandering_trader: VILLAGER,
  witch: { ...VILLAGER, health: 26 },
  creeper: { width: 0.6, height: 1.7, health: 20 },
  spider: { width: 1.4, height: 0.9, eyes: 0.65, health: 16 },
  cave_spider: { width: 0.7, height: 0.5, eyes: 0.45, health: 12 },
  enderman: { width: 0.6, height: 2.9, eyes: 2.55, health: 40 },
  blaze: { width: 0.6, height: 1.8, health: 20 },
  ghast: { width: 4, height: 4, eyes: 2.6, health: 10 },
  silverfish: { width: 0.4, height: 0.3, eyes: 0.13, health: 8 },
  endermite: { width: 0.4, height: 0.3, eyes: 0.13, health: 8 },
  vex: { width: 0.4, height: 0.8, eyes: 0.51875, health: 14 },
  shulker: { width: 1, height: 1, eyes: 0.5, health: 30, armor: 20 },
  wither: { width: 0.9, height: 3.5, health: 300, armor: 4 },
  warden: { width: 0.9, height: 2.9, health: 500 },
  ender_dragon: { width: 16, height: 8, health: 200 },
  iron_golem: { width: 1.4, height: 2.7, health: 100 },
  snow_golem: { width: 0.7, height: 1.9, eyes: 1.7, health: 4 },
  cow: COW,
  mooshroom: COW,
  pig: { width: 0.9, height: 0.9, health: 10 },
  sheep: { width: 0.9, height: 1.3, eyes: 1.235, health: 8 },
  chicken: { width: 0.4, height: 0.7, eyes: 0.644, health: 4 },
  wolf: { width: 0.6, height: 0.85, eyes: 0.68, health: 8 },
  cat: { width: 0.6, height: 0.7, eyes: 0.35, health: 10 },
  fox: { width: 0.6, height: 0.7, eyes: 0.4, health: 10 },
  bee: { width: 0.7, height: 0.6, eyes: 0.3, health: 10 },
  bat: { width: 0.5, height: 0.9, eyes: 0.45, health: 6 },
  allay: { width: 0.35, height: 0.6, eyes: 0.36, health: 20 },
  cod: { width: 0.5, height: 0.3, eyes: 0.195, health: 3 },
  squid: { width: 0.8, height: 0.8, eyes: 0.4, health: 10 },
}

const LIFELESS =
  /^(marker|interaction|item|egg|tnt|trident|snowball|painting|area_effect_cloud|end_crystal|ender_pearl|evoker_fangs|eye_of_ender|falling_block|firework_rocket|fishing_bobber|leash_knot|lightning_bolt|llama_spit|ominous_item_spawner|shulker_bullet|wither_skull|cushion|experience_.*|.*(display|arrow|boat|raft|minecart|fireball|item_frame|potion|wind_charge))$/

export function entityTypeOf(type: ResourceId): EntityType | undefined {
  return TYPES[shortId(type)]
}

/** Whether it has health, effects and attributes. */
export function isLiving(type: ResourceId): boolean {
  return !LIFELESS.test(shortId(type))
}

export function isDisplay(type: ResourceId): boolean {
  return type.endsWith('_display')
}
