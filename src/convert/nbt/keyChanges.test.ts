import { expect, test } from 'vitest'
import { converted } from '../../testing/convert'

const UP = ['1.21.4', '1.21.5'] as const
const DOWN = ['1.21.5', '1.21.4'] as const
const FIRST = ['1.20.4', '1.20.6'] as const

test.each([
  [...FIRST, 'data get entity @s Leash.X', 'data get entity @s leash[0]'],
  [
    ...FIRST,
    'data modify entity @s Leash.UUID set from entity @p UUID',
    'data modify entity @s leash.UUID set from entity @p UUID',
  ],
  [...FIRST, 'execute if data entity @s Leash', 'execute if data entity @s leash'],
  [...FIRST, 'data remove entity @s HivePos', 'data remove entity @s hive_pos'],
  [...FIRST, 'data get block ~ ~ ~ ExitPortal.Z', 'data get block ~ ~ ~ exit_portal[2]'],
  [
    ...FIRST,
    'summon area_effect_cloud ~ ~ ~ {Color:255}',
    'summon area_effect_cloud ~ ~ ~ {potion_contents:{custom_color:255}}',
  ],
  [
    '1.21.3',
    '1.21.4',
    'execute store result block ~ ~ ~ BurnTime short 1 run say a',
    'execute store result block ~ ~ ~ lit_time_remaining short 1 run say a',
  ],
  [
    '1.21.3',
    '1.21.4',
    'kill @e[type=tnt_minecart,nbt={TNTFuse:1}]',
    'kill @e[type=tnt_minecart,nbt={fuse:1}]',
  ],
  [...UP, 'data get entity @s SpawnY', 'data get entity @s respawn.pos[1]'],
  [...UP, 'kill @a[nbt={SpawnX:1,SpawnY:2,SpawnZ:3}]', 'kill @a[nbt={respawn:{pos:[I;1,2,3]}}]'],
  [...UP, 'data get entity @s enteredNetherPosition.z', 'data get entity @s entered_nether_pos[2]'],
  [
    ...UP,
    'data get entity @s RootVehicle.Entity.FallDistance',
    'data get entity @s RootVehicle.Entity.fall_distance',
  ],
  [
    ...UP,
    'data get entity @s Item.components."minecraft:entity_data".TileX',
    'data get entity @s Item.components."minecraft:entity_data".block_pos[0]',
  ],
  [...UP, 'data merge entity @s {HasEgg:1b}', 'data merge entity @s {has_egg:1b}'],
  [...UP, 'execute if data entity @s {HasEgg:1b}', 'execute if data entity @s {has_egg:1b}'],
  [
    ...UP,
    'summon turtle ~ ~ ~ {HomePosX:1,HomePosY:2,HomePosZ:3}',
    'summon turtle ~ ~ ~ {home_pos:[I;1,2,3]}',
  ],
  [
    ...UP,
    'summon slime ~ ~ ~ {Size:1,Passengers:[{id:"phantom",Size:2}]}',
    'summon slime ~ ~ ~ {Size:1,Passengers:[{id:"phantom",size:2}]}',
  ],
  [
    ...UP,
    'execute as @e[type=phantom] positioned as @p run data get entity @s Size',
    'execute as @e[type=phantom] positioned as @p run data get entity @s size',
  ],
  [
    ...UP,
    'execute summon phantom run data merge entity @s {Size:3}',
    'execute summon phantom run data merge entity @s {size:3}',
  ],
  [
    ...UP,
    'summon minecart ~ ~ ~ {DisplayState:{Name:"stone"},CustomDisplayTile:1b}',
    'summon minecart ~ ~ ~ {DisplayState:{Name:"stone"}}',
  ],
  [
    ...UP,
    'execute if block ~ ~ ~ moving_piston{facing:1}',
    'execute if block ~ ~ ~ moving_piston{facing:1b}',
  ],
  [
    '1.21.5',
    '1.21.6',
    'summon area_effect_cloud ~ ~ ~ {Particle:{type:"flame"}}',
    'summon area_effect_cloud ~ ~ ~ {custom_particle:{type:"flame"}}',
  ],
  [
    '1.21.5',
    '1.21.6',
    'data get entity @s Particle.type',
    'data get entity @s custom_particle.type',
  ],
  ['1.21.8', '1.21.10', 'data get entity @s respawn.angle', 'data get entity @s respawn.yaw'],
  ['1.21.8', '1.21.10', 'kill @a[nbt={respawn:{angle:9f}}]', 'kill @a[nbt={respawn:{yaw:9f}}]'],
  [
    '1.21.10',
    '1.21.11',
    'data modify entity @s AngryAt set from entity @p UUID',
    'data modify entity @s angry_at set from entity @p UUID',
  ],
  [
    '26.2',
    '26.3',
    'execute if block ~ ~ ~ brewing_stand{BrewTime:1s,Fuel:2b}',
    'execute if block ~ ~ ~ brewing_stand{BrewTime:1,Fuel:2}',
  ],
  [
    '1.20.4',
    '26.3',
    'execute if data block ~ ~ ~ {BurnTime:0s}',
    'execute if data block ~ ~ ~ {lit_time_remaining:0}',
  ],
] as const)('%s and %s convert both ways: %s', (older, newer, before, after) => {
  expect(converted('function', before, older, newer)).toEqual({ text: after, notes: [] })
  expect(converted('function', after, newer, older)).toEqual({ text: before, notes: [] })
})

test.each([
  [...DOWN, 'execute if data entity @s sleeping_pos', 'execute if data entity @s SleepingX'],
  [...DOWN, 'data get entity @s block_pos[-1]', 'data get entity @s TileZ'],
  [...FIRST, 'data get entity @s ArmorItem.Count', 'data get entity @s body_armor_item.count'],
  [
    ...FIRST,
    'give @s bee_spawn_egg{EntityTag:{id:"bee",HivePos:{X:1,Y:2,Z:3}}}',
    'give @s bee_spawn_egg[entity_data={id:"bee",hive_pos:[I;1,2,3]}]',
  ],
  [
    ...FIRST,
    'summon item ~ ~ ~ {Item:{id:"armor_stand",tag:{EntityTag:{HandItems:[{id:"stick",Count:2b}]}}}}',
    'summon item ~ ~ ~ {Item:{id:"armor_stand",components:{"minecraft:entity_data":{HandItems:[{id:"stick",count:2}],id:"minecraft:armor_stand"}}}}',
  ],
] as const)('%s to %s converts: %s', (from, to, before, after) => {
  expect(converted('function', before, from, to)).toEqual({ text: after, notes: [] })
})

test.each([
  [
    'predicate',
    '{"condition":"entity_properties","entity":"this","predicate":{"type":"phantom","nbt":"{Size:1}"}}',
    'Size',
    'size',
  ],
  [
    'item_modifier',
    '{"function":"set_components","components":{"entity_data":{"id":"turtle","HasEgg":true}}}',
    'HasEgg',
    'has_egg',
  ],
  [
    'item_modifier',
    '{"function":"copy_custom_data","source":"this","ops":[{"source":"SpawnX","target":"a","op":"replace"}]}',
    'SpawnX',
    'respawn.pos[0]',
  ],
])('a key in a %s converts both ways: %s', (kind, before, older, newer) => {
  const after = before.replace(older, newer)
  expect(converted(kind, before, ...UP)).toEqual({ text: after, notes: [] })
  expect(converted(kind, after, ...DOWN)).toEqual({ text: before, notes: [] })
})

test.each([
  [...FIRST, 'data modify entity @s Leash set from storage a:b c', 'leash'],
  [...FIRST, 'data get block ~ ~ ~ SkullOwner.Name', 'profile'],
  [...FIRST, 'summon arrow ~ ~ ~ {Color:1}', 'Color'],
  ['1.20.6', '1.21.1', 'data get entity @s power[0]', 'acceleration_power'],
  ['1.20.6', '1.21.1', 'execute if block ~ ~ ~ jukebox{IsPlaying:1b}', 'IsPlaying'],
  ['1.21.1', '1.21.3', 'data get entity @s Type', 'only for boat'],
  ['1.21.1', '1.21.3', 'kill @s[nbt={Type:"oak"}]', 'wood'],
  ['1.21.3', '1.21.1', 'summon tnt ~ ~ ~ {explosion_power:9f}', 'explosion_power'],
  ['1.21.4', '1.21.3', 'data merge entity @s {fuse:1}', 'only for tnt_minecart'],
  [...UP, 'data merge entity @s {Size:1}', 'only for phantom'],
  [...UP, 'execute as @e[type=phantom] on vehicle run data get entity @s Size', 'only for phantom'],
  [...UP, 'summon dolphin ~ ~ ~ {TreasurePosX:1}', 'TreasurePosX'],
  [...UP, 'data get entity @s TravelPosY', 'TravelPosY'],
  [...UP, 'kill @a[nbt={SpawnX:1}]', 'all three'],
  [...UP, 'data get entity @s SpawnDimension', 'respawn.dimension'],
  [...UP, 'execute if data entity @s Saddle', 'equipment.saddle'],
  [...DOWN, 'data modify storage a:b c set from entity @s block_pos', 'TileX'],
  [...DOWN, 'data get entity @s sleeping_pos[]', 'SleepingX'],
  [...DOWN, 'summon cow ~ ~ ~ {variant:"warm"}', 'variant'],
  [...DOWN, 'data get entity @p data.a', 'marker'],
  [
    '1.21.5',
    '1.21.6',
    'summon painting ~ ~ ~ {variant:{asset_id:"a",width:1,height:1}}',
    'variant',
  ],
  ['1.21.6', '1.21.5', 'summon zombie ~ ~ ~ {home_pos:[I;1,2,3]}', 'home_pos'],
  ['1.21.8', '1.21.10', 'execute if data entity @s respawn{angle:1f}', 'respawn.yaw'],
  ['1.21.10', '1.21.11', 'data get entity @s AngerTime', 'anger_end_time'],
  ['26.1', '26.2', 'data get entity @s HurtByTimestamp', 'HurtByTimestamp'],
  ['26.3', '26.2', 'data merge block ~ ~ ~ {Fuel:300}', 'byte'],
] as const)('%s to %s lists: %s', (from, to, text, word) => {
  expect(converted('function', text, from, to)).toEqual({
    text,
    notes: [expect.stringContaining(word)],
  })
})

test.each([
  [...UP, 'data modify storage a:b c set value {SpawnX:1,Size:2,TreasurePosX:3}'],
  [...UP, 'data get storage a:b SpawnX'],
  [...UP, 'summon marker ~ ~ ~ {data:{HasEgg:1b,FallDistance:1f}}'],
  [...UP, 'data get entity @s data.SpawnX'],
  [...UP, 'give @s stick[custom_data={HasEgg:1b}]'],
  [...UP, 'data get entity @s Item.components."minecraft:custom_data".HandItems'],
  [...UP, 'summon slime ~ ~ ~ {Size:1}'],
  [...UP, 'execute as @e[type=slime] if entity @s[nbt={Size:1}] run data get entity @s Size'],
  [...UP, 'data get block ~ ~ ~ SpawnX'],
  [...DOWN, 'summon creaking ~ ~ ~ {home_pos:[I;1,2,3]}'],
  [...DOWN, 'summon cat ~ ~ ~ {variant:"black"}'],
  [...DOWN, 'data get entity @s data.respawn'],
  [...FIRST, 'summon sheep ~ ~ ~ {Color:1b}'],
  ['1.21.1', '1.21.3', 'kill @s[nbt={Type:"snow"}]'],
  ['1.21.4', '1.21.3', 'summon tnt ~ ~ ~ {fuse:1}'],
  ['1.21.3', '1.21.4', 'summon tnt ~ ~ ~ {TNTFuse:1}'],
  ['1.21.8', '1.21.10', 'data get entity @s respawn.pos[0]'],
  ['26.2', '26.3', 'summon furnace_minecart ~ ~ ~ {Fuel:1s}'],
] as const)('%s to %s leaves alone: %s', (from, to, text) => {
  expect(converted('function', text, from, to)).toEqual({ text, notes: [] })
})

test.each([
  [
    ...FIRST,
    'item_modifier',
    '{"function":"set_nbt","tag":"{EntityTag:{id:\\"zombie\\",HandItems:[{id:\\"stick\\",Count:2b}]}}"}',
    /old form/,
  ],
  [
    ...FIRST,
    'function',
    'give @s spawner{BlockEntityTag:{SpawnData:{entity:{id:"bee",HivePos:{X:1,Y:2,Z:3}}}}}',
    /old form/,
  ],
  ['26.3', '26.2', 'function', 'summon marker ~ ~ ~ {Team:"red"}', /team join/],
] as const)('%s to %s lists, in a %s: %s', (from, to, kind, text, note) => {
  expect(converted(kind, text, from, to).notes).toContainEqual(expect.stringMatching(note))
})
