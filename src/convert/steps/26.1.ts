import type { Step } from '../../mcfunction/command'
import { contentOf } from '../../schema/definitions/text/content'
import type { CommandSite, Rules, ValueSite, VersionStep } from '../rules'
import { booleanOf, respelt, stringOf, structOf } from '../value/tree'
import { addClock, removeClock, setType, timeOfClock, timeOfWorld } from './26.1/clocks'
import { RECIPES_DOWN, RECIPES_UP } from './26.1/recipes'

const shapes = (stone: string, from: string, to: string, ...names: string[]): [string, string][] =>
  names.map((name) => [`${stone}_${name}_from_${from}`, `${stone}_${name}_from_${to}`])

const STONECUTTING: readonly (readonly [string, string])[] = [
  ...shapes('end_stone_brick', 'end_stone_brick', 'end_stone_bricks', 'slab', 'stairs', 'wall'),
  ...shapes(
    'mossy_stone_brick',
    'mossy_stone_brick',
    'mossy_stone_bricks',
    'slab',
    'stairs',
    'wall',
  ),
  ...shapes('prismarine_brick', 'prismarine', 'prismarine_bricks', 'slab', 'stairs'),
  ['chiseled_stone_bricks_stone_from', 'chiseled_stone_bricks_from_stone'],
  ['quartz_slab_from', 'quartz_slab_from_quartz_block'],
  ['stone_brick_walls_from_stone', 'stone_brick_wall_from_stone'],
]

function stonecutting(folderOf: (name: string) => string): Record<string, string> {
  const id = (name: string): string => `${folderOf(name)}${name}_stonecutting`
  return Object.fromEntries(STONECUTTING.map(([older, newer]) => [id(older), id(newer)]))
}

const DIRT =
  'From 26.1, #minecraft:dirt no longer has grass, podzol, mycelium, moss or mud, which are in #grass_blocks, #moss_blocks and #mud. Check which are meant.'

function slotRules(from: string, to: string): Pick<Required<Rules>, 'arguments' | 'values'> {
  const renamed = (slot: string): string =>
    slot.startsWith(from) ? to + slot.slice(from.length) : slot
  const argument = (site: CommandSite, step: Step): void =>
    site.replace(step, renamed(site.textOf(step)))
  return {
    arguments: { 'minecraft:item_slot': argument, 'minecraft:item_slots': argument },
    values: {
      entityPredicate({ value }) {
        const slots = structOf(structOf(value)?.get('slots'))
        for (const slot of slots?.keys ?? [])
          if (slot.startsWith(from)) slots?.rename(slot, renamed(slot))
      },
      slotRange(site) {
        const slot = stringOf(site.value)
        if (slot?.startsWith(from)) site.replace(respelt(site.value, renamed(slot)))
      },
    },
  }
}

function villagerSlots(prefix: string): string[] {
  return Array.from('01234567*', (index) => prefix + index)
}

function showsData({ node }: ValueSite): boolean {
  return node.type === 'object' && ['entity', 'block', 'storage'].includes(contentOf(node) ?? '')
}

/** Data that is shown as data got colours, unless it says otherwise. */
function keepPlain(site: ValueSite): void {
  const text = structOf(site.value)
  if (!text || !showsData(site) || text.has('plain')) return
  const isInterpreted = text.has('interpret') ? booleanOf(text.get('interpret')) : false
  if (isInterpreted === undefined)
    site.note(
      'From 26.1 this data is coloured unless it has plain:true, which cannot go with interpret:true.',
    )
  else if (!isInterpreted) text.set('plain', true)
}

const slotsUp = slotRules('villager.', 'mob.inventory.')
const slotsDown = slotRules('mob.inventory.', 'villager.')

export const to26_1: VersionStep = {
  older: '1.21.11',
  newer: '26.1',
  renamedIds: {
    'tag/block': {
      bamboo_plantable_on: 'supports_bamboo',
      big_dripleaf_placeable: 'supports_big_dripleaf',
      // The old name stays, with fewer blocks. This one has those that it had.
      dirt: 'substrate_overworld',
      dry_vegetation_may_place_on: 'supports_dry_vegetation',
      mushroom_grow_block: 'overrides_mushroom_light_requirement',
      small_dripleaf_placeable: 'supports_small_dripleaf',
      snow_layer_can_survive_on: 'support_override_snow_layer',
      snow_layer_cannot_survive_on: 'cannot_support_snow_layer',
    },
    'tag/item': { dyeable: 'cauldron_can_remove_dye' },
    recipe: stonecutting(() => ''),
    advancement: stonecutting(
      (name) => `recipes/${name.includes('_wall') ? 'decorations' : 'building_blocks'}/`,
    ),
  },
  up: {
    rewrittenIds: { slot: villagerSlots('villager.') },
    changedIds: { 'tag/item': { dirt: DIRT } },
    commands: { time: timeOfClock },
    arguments: slotsUp.arguments,
    values: {
      ...RECIPES_UP,
      ...slotsUp.values,
      'condition/time_check': addClock,
      'testEnvironment/time_of_day'(site) {
        setType(site, 'clock_time')
        addClock(site)
      },
      textComponent: keepPlain,
    },
  },
  down: {
    rewrittenIds: { slot: villagerSlots('mob.inventory.') },
    changedIds: { 'tag/item': { dirt: DIRT }, 'tag/block': { dirt: DIRT } },
    commands: { time: timeOfWorld },
    arguments: slotsDown.arguments,
    values: {
      ...RECIPES_DOWN,
      ...slotsDown.values,
      bareItem: (site) => site.replace({ id: site.value }),
      'condition/time_check': removeClock,
      'testEnvironment/clock_time'(site) {
        if (removeClock(site)) setType(site, 'time_of_day')
      },
      textComponent(site) {
        if (showsData(site)) structOf(site.value)?.take('plain')
      },
    },
  },
}
