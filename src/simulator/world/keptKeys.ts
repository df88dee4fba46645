// NBT keys that are not modelled, but which the game is known to save as they were given.
// Any other key may be invented, and then the game drops it, or be a timer that does not run here.
import { shortId, type ResourceId } from '../../game/resourceId'
import { isLiving } from './entityTypes'

type Rows = readonly (readonly [owners: RegExp, keys: string])[]

const OF_MOBS = new Set(['CanPickUpLoot', 'LeftHanded', 'DeathLootTableSeed'])

const OF_ENTITIES: Rows = [
  [/./, 'Fire OnGround'],
  [/^(zombie|husk|drowned|zombie_villager|zombified_piglin)$/, 'IsBaby CanBreakDoors'],
  [/^(piglin|zoglin)$/, 'IsBaby'],
  [/^(piglin|piglin_brute|hoglin)$/, 'IsImmuneToZombification'],
  [
    /^(cow|mooshroom|pig|sheep|chicken|wolf|cat|fox|bee|rabbit|goat|horse|donkey|llama|villager)$/,
    'Age ForcedAge',
  ],
  [/^(cat|frog)$/, 'variant'],
  [/^(cat|wolf)$/, 'CollarColor Sitting'],
  [/^(horse|donkey|mule|llama)$/, 'Tame Temper'],
  [/^(horse|llama|parrot|axolotl|tropical_fish)$/, 'Variant'],
  [/^(fox|mooshroom)$/, 'Type'],
  [/^fox$/, 'Sleeping Sitting Crouching'],
  [/^(pig|strider)$/, 'Saddle'],
  [/^(donkey|mule|llama)$/, 'ChestedHorse'],
  [/^bee$/, 'HasNectar HasStung'],
  [/^goat$/, 'IsScreamingGoat HasLeftHorn HasRightHorn'],
  [/^chicken$/, 'IsChickenJockey'],
  [/^snow_golem$/, 'Pumpkin'],
  [/^enderman$/, 'carriedBlockState'],
  [/^wither$/, 'Invul'],
  [/^ender_dragon$/, 'DragonPhase'],
  [/^end_crystal$/, 'ShowBottom'],
  [/^rabbit$/, 'RabbitType'],
  [/^sheep$/, 'Color Sheared'],
  [/^shulker$/, 'Color Peek AttachFace'],
  [/^(slime|magma_cube)$/, 'Size'],
  [/^creeper$/, 'powered ignited Fuse ExplosionRadius'],
  [/^iron_golem$/, 'PlayerCreated'],
  [/villager$/, 'VillagerData Xp'],
  [/^(villager|wandering_trader)$/, 'Offers'],
  [/^area_effect_cloud$/, 'Age Duration Radius RadiusPerTick RadiusOnUse WaitTime Owner'],
  [/arrow$|^trident$/, 'damage pickup crit inGround Owner item'],
  [/^(snowball|egg|ender_pearl|experience_bottle)$|potion$|fireball$/, 'Owner Item'],
  [/^fireball$/, 'ExplosionPower'],
  [/^firework_rocket$/, 'Life LifeTime FireworksItem'],
  [/^falling_block$/, 'BlockState TileEntityData DropItem HurtEntities'],
  [/^tnt$/, 'fuse block_state'],
  [/^experience_orb$/, 'Value Age Count'],
  [/item_frame$/, 'Facing Fixed Invisible ItemRotation ItemDropChance'],
  [/^painting$/, 'facing variant'],
  [/chest_(minecart|boat|raft)$|hopper_minecart$/, 'LootTable LootTableSeed'],
]

const OF_BLOCK_ENTITIES: Rows = [
  [/./, 'components'],
  [/sign$/, 'front_text back_text is_waxed'],
  [/^command_block$/, 'Command auto TrackOutput UpdateLastExecution SuccessCount'],
  [/^skull$/, 'profile SkullOwner note_block_sound custom_name'],
  [/^banner$/, 'patterns Patterns'],
  [/^lectern$/, 'Book Page'],
  [/^(decorated_pot|brushable_block)$/, 'item'],
  [/^decorated_pot$/, 'sherds'],
  [/^campfire$/, 'Items CookingTimes CookingTotalTimes'],
  [/^hopper$/, 'TransferCooldown'],
  [/^mob_spawner$/, 'SpawnData SpawnPotentials SpawnCount SpawnRange RequiredPlayerRange'],
  [/^structure_block$/, 'name mode metadata posX posY posZ sizeX sizeY sizeZ'],
  [/^end_gateway$/, 'ExactTeleport exit_portal ExitPortal'],
]

function isListed(rows: Rows, id: ResourceId, key: string): boolean {
  return rows.some(([owners, keys]) => owners.test(shortId(id)) && keys.split(' ').includes(key))
}

export function entityKeeps(type: ResourceId, key: string): boolean {
  if (OF_MOBS.has(key)) return isLiving(type) && type !== 'minecraft:armor_stand'
  return isListed(OF_ENTITIES, type, key)
}

export function blockEntityKeeps(type: ResourceId, key: string): boolean {
  return isListed(OF_BLOCK_ENTITIES, type, key)
}
