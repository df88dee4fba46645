import type { VersionStep } from '../rules'
import { itemsOf, List, stringOf, structOf } from '../value/tree'
import { attributesDown, attributesUp } from './1.21.1/attributesNbt'
import { LOOT_DOWN, LOOT_UP } from './1.21.1/loot'
import {
  attributeDown,
  attributeUp,
  componentsDown,
  componentsUp,
  MODIFIERS_DOWN,
  MODIFIERS_UP,
} from './1.21.1/modifiers'
import { spellOutNearest } from './1.21.1/nearest'
import { componentRules } from './shared/componentRules'
import { isId, onStruct } from './shared/edits'

const FIREBALL_POWER =
  'A fireball is pushed along "power" before 1.21, and then along its "Motion" by "acceleration_power".'
const ARROW_WEAPON = 'An arrow has "ShotFromCrossbow" before 1.21, and then the whole "weapon".'

const up = componentRules(componentsUp, ['attribute_modifiers'])
const down = componentRules(componentsDown, ['attribute_modifiers'])

const listGameMode = onStruct((entity) => {
  const player = structOf(entity.get('type_specific'))
  const mode = player?.get('gamemode')
  if (mode && isId(player?.get('type'), 'player')) player?.set('gamemode', itemsOf(mode))
})

const singleGameMode = onStruct((entity, site) => {
  const player = structOf(entity.get('type_specific'))
  const modes = player?.get('gamemode')
  if (!player || !(modes instanceof List)) return
  const { size } = new Set(modes.items.map(stringOf))
  if (modes.items.length === 1) player.set('gamemode', modes.items[0])
  else if (size === 4) player.take('gamemode')
  else site.note('Before 1.21 a test names one game mode. Write one for each, inside any_of.')
})

const singleEnchantment = onStruct((test, site) => {
  if (!test.has('enchantments')) return
  const [only, ...others] = itemsOf(test.get('enchantments'))
  if (only && others.length === 0 && !stringOf(only)?.startsWith('#'))
    test.rename('enchantments', 'enchantment', () => only)
  else site.note('Before 1.21 a test names one enchantment. Write one for each, inside any_of.')
})

export const to1_21_1: VersionStep = {
  older: '1.20.6',
  newer: '1.21.1',
  renamedIds: {
    sound_event: {
      'block.trial_spawner.ambient_charged': 'block.trial_spawner.ambient_ominous',
      'block.trial_spawner.charge_activate': 'block.trial_spawner.ominous_activate',
    },
  },
  up: {
    values: {
      ...up.values,
      ...LOOT_UP,
      ...MODIFIERS_UP,
      entityNbt: attributesUp,
      'entityNbt/power': (site) => site.note(FIREBALL_POWER),
      'entityNbt/ShotFromCrossbow': (site) => site.note(ARROW_WEAPON),
      entityPredicate: listGameMode,
      enchantmentPredicate: onStruct((test) => test.rename('enchantment', 'enchantments')),
    },
    arguments: up.arguments,
    commands: { attribute: attributeUp },
  },
  down: {
    values: {
      ...down.values,
      ...LOOT_DOWN,
      ...MODIFIERS_DOWN,
      entityNbt: attributesDown,
      'entityNbt/acceleration_power': (site) => site.note(FIREBALL_POWER),
      'entityNbt/weapon': (site) => site.note(ARROW_WEAPON),
      entityPredicate: singleGameMode,
      enchantmentPredicate: singleEnchantment,
    },
    arguments: {
      ...down.arguments,
      'minecraft:entity': spellOutNearest,
      'minecraft:score_holder': spellOutNearest,
      'minecraft:game_profile': spellOutNearest,
      'minecraft:message': spellOutNearest,
    },
    commands: { attribute: attributeDown },
  },
}
