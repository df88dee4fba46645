import type { Step } from '../../mcfunction/command'
import type { CommandSite, VersionStep } from '../rules'
import { itemArgumentDown, itemArgumentUp } from './1.20.6/itemArguments'
import { LOOT_DOWN, LOOT_UP } from './1.20.6/loot'
import { particleDown, particleUp } from './1.20.6/particles'
import { pathDown, pathUp } from './1.20.6/paths'
import { PREDICATES_DOWN, PREDICATES_UP } from './1.20.6/predicates'
import { STACKS_DOWN, STACKS_UP } from './1.20.6/stacks'
import { WORLD_NBT_DOWN, WORLD_NBT_UP } from './1.20.6/worldNbt'
import { OPERATIONS } from './shared/constants'
import { slotArgument } from './shared/edits'

const OLD_OPERATIONS = ['add', 'multiply_base', 'multiply']
const WITH_OPTIONS =
  `block block_marker dust dust_color_transition dust_pillar entity_effect falling_dust
  item sculk_charge shriek vibration`.split(/\s+/)

function operation(from: readonly string[], to: readonly string[]) {
  return (site: CommandSite, steps: readonly Step[]): void => {
    const last = steps.at(-2)?.name === 'value' ? steps.at(-1) : undefined
    const renamed = last && to[from.indexOf(site.textOf(last))]
    if (renamed) site.replace(last, renamed)
  }
}

export const to1_20_6: VersionStep = {
  older: '1.20.4',
  newer: '1.20.6',
  renamedIds: {
    attribute: { 'horse.jump_strength': 'generic.jump_strength' },
    enchantment: { sweeping: 'sweeping_edge' },
    item: { scute: 'turtle_scute' },
    particle_type: { gust_emitter: 'gust_emitter_large' },
    'tag/item': { axolotl_tempt_items: 'axolotl_food' },
  },
  up: {
    rewrittenIds: { slot: ['horse.armor'], particle_type: WITH_OPTIONS },
    values: { ...STACKS_UP, ...PREDICATES_UP, ...LOOT_UP, ...WORLD_NBT_UP },
    commands: { attribute: operation(OLD_OPERATIONS, OPERATIONS) },
    arguments: {
      'minecraft:item_stack': itemArgumentUp,
      'minecraft:item_predicate': itemArgumentUp,
      'minecraft:item_slot': slotArgument('horse.armor', 'armor.body'),
      'minecraft:particle': particleUp,
      'minecraft:nbt_path': pathUp,
    },
  },
  down: {
    rewrittenIds: { slot: ['armor.body'], particle_type: WITH_OPTIONS },
    values: { ...STACKS_DOWN, ...PREDICATES_DOWN, ...LOOT_DOWN, ...WORLD_NBT_DOWN },
    commands: { attribute: operation(OPERATIONS, OLD_OPERATIONS) },
    arguments: {
      'minecraft:item_stack': itemArgumentDown,
      'minecraft:item_predicate': itemArgumentDown,
      'minecraft:item_slot': slotArgument('armor.body', 'horse.armor'),
      'minecraft:particle': particleDown,
      'minecraft:nbt_path': pathDown,
    },
  },
}
