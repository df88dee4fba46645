import type { Step } from '../../mcfunction/command'
import type { CommandSite, ValueSite, VersionStep } from '../rules'
import { respelt, stringOf, structOf, type Struct } from '../value/tree'
import { gamerule, mergeTestRules, splitTestRules } from './1.21.11/gameRules'
import { componentRules } from './shared/componentRules'
import { TICKS_PER_SECOND } from './shared/constants'

const WAXING = ['', 'exposed_', 'weathered_', 'oxidized_'].flatMap((age) =>
  ['bulb', 'door', 'trapdoor'].map((block) => `waxed_${age}copper_${block}_from_honeycomb`),
)

function borderTime(steps: readonly Step[]): Step | undefined {
  return steps.find(({ name, node }) => name === 'time' && node.parser)
}

function addSeconds(site: CommandSite, steps: readonly Step[]): void {
  const time = borderTime(steps)
  if (time && site.textOf(time) !== '0') site.replace({ start: time.end, end: time.end }, 's')
}

function toSeconds(site: CommandSite, steps: readonly Step[]): void {
  const time = borderTime(steps)
  if (!time) return
  const text = site.textOf(time)
  const seconds = Number(time.value) / TICKS_PER_SECOND
  if (Number.isInteger(seconds) && !site.isHidden(time)) site.replace(time, String(seconds))
  else if (site.isHidden(time) && /[)\d]s$/.test(text)) site.replace(time, text.slice(0, -1))
  else
    site.note(
      'Before 1.21.11 the world border takes whole seconds, not ticks. Give this time in seconds.',
    )
}

function renameAnimation(components: Struct, from: string, to: string): void {
  const consumable = structOf(components.get('consumable'))
  const animation = consumable?.get('animation')
  if (stringOf(animation) === from) consumable?.set('animation', respelt(animation, to))
}

const newAnimation = componentRules(
  (components) => renameAnimation(components, 'spear', 'trident'),
  ['consumable'],
)

const oldAnimation = componentRules(
  (components, site) => {
    if (stringOf(structOf(components.get('consumable'))?.get('animation')) === 'spear')
      site.note(
        'Before 1.21.11, the "spear" animation is that of a trident. Check that it will do.',
      )
    renameAnimation(components, 'trident', 'spear')
  },
  ['consumable'],
)

function oldFiltered(site: ValueSite): void {
  const filtered = structOf(site.value)
  if (filtered?.has('on_fail'))
    site.note(
      'Before 1.21.11, "filtered" only changes items that match, by its "modifier". There is no "on_fail".',
    )
  else if (filtered?.has('on_pass')) filtered.rename('on_pass', 'modifier')
  else filtered?.set('modifier', [])
}

function noteAnger(time: string): (site: ValueSite) => void {
  return (site) => {
    if (structOf(site.value)?.has(time))
      site.note(
        '"AngerTime" counts the ticks left, and "anger_end_time", from 1.21.11, is a game time. Work out the one from the other.',
      )
  }
}

export const to1_21_11: VersionStep = {
  older: '1.21.10',
  newer: '1.21.11',
  renamedIds: {
    'tag/item': { 'enchantable/sword': 'enchantable/sweeping' },
    advancement: Object.fromEntries(
      WAXING.map((name) => [`recipes/building_blocks/${name}`, `recipes/redstone/${name}`]),
    ),
  },
  up: {
    commands: { gamerule, worldborder: addSeconds },
    arguments: newAnimation.arguments,
    values: {
      ...newAnimation.values,
      'lootFunction/filtered': ({ value }) => structOf(value)?.rename('modifier', 'on_pass'),
      'testEnvironment/game_rules': mergeTestRules,
      entityNbt: noteAnger('AngerTime'),
    },
  },
  down: {
    commands: { gamerule, worldborder: toSeconds },
    arguments: oldAnimation.arguments,
    values: {
      ...oldAnimation.values,
      'lootFunction/filtered': oldFiltered,
      'testEnvironment/game_rules': splitTestRules,
      entityNbt: noteAnger('anger_end_time'),
    },
  },
}
