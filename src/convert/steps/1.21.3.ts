import { shortId } from '../../game/resourceId'
import type { Step } from '../../mcfunction/command'
import type { CommandSite, ValueSite, VersionStep } from '../rules'
import { itemsOf, List, numberOf, Scalar, structOf } from '../value/tree'
import {
  BOAT_TYPES,
  boatDown,
  boatNbt,
  boatSelectorDown,
  boatSelectorUp,
  boatTestDown,
  boatTestUp,
  boatUp,
  summonBoat,
} from './1.21.3/boats'
import { componentsDown, componentsUp, lockDown, lockUp } from './1.21.3/components'
import { RECIPES_DOWN, RECIPES_UP } from './1.21.3/recipes'
import { componentRules } from './shared/componentRules'
import { isId, onStruct, setId } from './shared/edits'

const ATTRIBUTES_BY_PREFIX = {
  generic: `armor armor_toughness attack_damage attack_knockback attack_speed burning_time
    explosion_knockback_resistance fall_damage_multiplier flying_speed follow_range gravity
    jump_strength knockback_resistance luck max_absorption max_health movement_efficiency
    movement_speed oxygen_bonus safe_fall_distance scale step_height water_movement_efficiency`,
  player: `block_break_speed block_interaction_range entity_interaction_range mining_efficiency
    sneaking_speed submerged_mining_speed sweeping_damage_ratio`,
  zombie: 'spawn_reinforcements',
}

const CHANGED = ['food', 'lock', 'instrument']
const up = componentRules(componentsUp, CHANGED)
const down = componentRules(componentsDown, CHANGED)

const toArrowKill = onStruct((criterion) => {
  setId(criterion, 'trigger', 'killed_by_arrow')
  if (!criterion.has('conditions')) criterion.set('conditions', {})
  structOf(criterion.get('conditions'))?.set('fired_from_weapon', { items: 'minecraft:crossbow' })
})

const toCrossbowKill = onStruct((criterion, site) => {
  const conditions = structOf(criterion.get('conditions'))
  const weapon = structOf(conditions?.get('fired_from_weapon'))
  const items = itemsOf(weapon?.get('items'))
  if (weapon?.keys.length !== 1 || items.length !== 1 || !isId(items[0], 'crossbow'))
    return site.note(
      'Before 1.21.2 this trigger is killed_by_crossbow, for any crossbow and no bow.',
    )
  setId(criterion, 'trigger', 'killed_by_crossbow')
  conditions?.take('fired_from_weapon')
})

const withoutEmptyTable = onStruct((entry) => {
  if (!isId(entry.get('value'), 'empty')) return
  setId(entry, 'type', 'empty')
  entry.take('value')
})

function noteEmptyTable(site: CommandSite, step: Step): void {
  if (shortId(site.textOf(step)) === 'empty')
    site.note('From 1.21.2 there is no loot table "empty". Write {} in its place.')
}

function movedLock(from: string, to: string, convert: typeof lockUp): (site: ValueSite) => void {
  return onStruct((block, site) => {
    const lock = block.get(from)
    if (!lock) return
    const converted = convert(lock, site)
    if (converted === undefined && site.names.some((name) => /^(?:merged|matched)Nbt$/.test(name)))
      site.note(
        'From 1.21.2 a container without a lock has no "lock". Use data remove to unlock it.',
      )
    else if (converted === undefined) block.take(from)
    else if (converted !== lock) block.rename(from, to, () => converted)
  })
}

function unpackDustColours(site: CommandSite, { value }: Step): void {
  if (typeof value !== 'object' || value.kind !== 'particle' || !value.options) return
  const options = structOf(site.valueOf(value.options))
  if (!options || !/^minecraft:dust(?:_color_transition)?$/.test(value.particle.id)) return
  for (const key of ['color', 'from_color', 'to_color']) {
    const colour = options.get(key)
    const packed = numberOf(colour)
    if (packed !== undefined) {
      // An SNBT list holds one type, so every part needs its decimals.
      const parts = [16, 8, 0].map((shift) => (((packed >> shift) & 255) / 255).toFixed(4))
      options.set(
        key,
        parts.map((part) => new Scalar(Number(part), part.replace(/0{1,3}$/, ''))),
      )
    } else if (colour && !(colour instanceof List))
      site.note('Before 1.21.2 the colour of dust must be a list: [red,green,blue], from 0 to 1.')
  }
  site.replaceValue(value.options, options)
}

export const to1_21_3: VersionStep = {
  older: '1.21.1',
  newer: '1.21.3',
  renamedIds: {
    attribute: Object.fromEntries(
      Object.entries(ATTRIBUTES_BY_PREFIX).flatMap(([prefix, names]) =>
        names.split(/\s+/).map((name) => [`${prefix}.${name}`, name]),
      ),
    ),
  },
  up: {
    rewrittenIds: { entity_type: ['boat', 'chest_boat'] },
    values: {
      ...up.values,
      ...RECIPES_UP,
      blockNbt: movedLock('Lock', 'lock', lockUp),
      entityNbt: boatNbt(boatUp),
      entityPredicate: boatTestUp,
      'criterion/killed_by_crossbow': toArrowKill,
      'lootEntry/loot_table': withoutEmptyTable,
    },
    arguments: {
      ...up.arguments,
      'minecraft:loot_table': noteEmptyTable,
      'minecraft:entity': boatSelectorUp,
      'minecraft:score_holder': boatSelectorUp,
    },
    commands: { summon: summonBoat(boatUp), execute: summonBoat(boatUp) },
  },
  down: {
    rewrittenIds: { entity_type: BOAT_TYPES, particle_type: ['dust', 'dust_color_transition'] },
    values: {
      ...down.values,
      ...RECIPES_DOWN,
      blockNbt: movedLock('lock', 'Lock', lockDown),
      entityNbt: boatNbt(boatDown),
      entityPredicate: boatTestDown,
      'criterion/killed_by_arrow': toCrossbowKill,
    },
    arguments: {
      ...down.arguments,
      'minecraft:entity': boatSelectorDown,
      'minecraft:score_holder': boatSelectorDown,
      'minecraft:particle': unpackDustColours,
    },
    commands: { summon: summonBoat(boatDown), execute: summonBoat(boatDown) },
  },
}
