// Eating left the food component, and fireproofing and locks became more general.
import { parseJson } from '../../../syntax/json'
import type { Noter } from '../../rules'
import {
  itemsOf,
  numberOf,
  stringOf,
  Struct,
  structOf,
  type Input,
  type Value,
} from '../../value/tree'
import { keyLike, type ComponentsEdit, type ComponentsSite } from '../shared/componentRules'
import { TICKS_PER_SECOND } from '../shared/constants'
import { isId } from '../shared/edits'

const FIRE = '#minecraft:is_fire'

export const componentsUp: ComponentsEdit = (components, site) => {
  splitFood(components, site)
  const resistant = keyLike(components, 'fire_resistant', 'damage_resistant')
  components.rename('fire_resistant', resistant, () => ({ types: FIRE }))
  for (const prefix of ['!', '!minecraft:']) {
    components.rename(`${prefix}fire_resistant`, `${prefix}damage_resistant`)
    if (components.has(`${prefix}food`)) components.set(`${prefix}consumable`, {}, `${prefix}food`)
  }
  if (components.has('lock')) components.set('lock', lockUp(components.get('lock'), site))
  const instrument = structOf(components.get('instrument'))
  if (instrument) {
    scaleDuration(instrument, site, (ticks) => ticks / TICKS_PER_SECOND)
    instrument.set('description', '')
  }
}

export const componentsDown: ComponentsEdit = (components, site) => {
  joinFood(components, site)
  const types = stringOf(structOf(components.get('damage_resistant'))?.get('types'))
  if (types === FIRE || types === '#is_fire') {
    const resistant = keyLike(components, 'damage_resistant', 'fire_resistant')
    components.rename('damage_resistant', resistant, () => ({}))
  }
  for (const prefix of ['!', '!minecraft:']) {
    components.rename(`${prefix}damage_resistant`, `${prefix}fire_resistant`)
    if (components.has('!food') || components.has('!minecraft:food'))
      components.take(`${prefix}consumable`)
  }
  if (components.has('lock')) components.set('lock', lockDown(components.get('lock'), site))
  const instrument = structOf(components.get('instrument'))
  if (instrument) {
    scaleDuration(instrument, site, (seconds) => Math.ceil(seconds * TICKS_PER_SECOND))
    if (stringOf(instrument.get('description')) === '') instrument.take('description')
  }
}

function scaleDuration(horn: Struct, site: ComponentsSite, scale: (time: number) => number): void {
  const time = numberOf(horn.get('use_duration'))
  if (time !== undefined) horn.set('use_duration', scale(time))
  else site.note('use_duration cannot be read. It is in ticks up to 1.21.1, and then in seconds.')
}

/** As the game upgrades a world. */
export function lockUp(lock: Value | undefined, site: Noter): Input | undefined {
  const name = stringOf(lock)
  if (name === undefined) {
    if (!(lock instanceof Struct)) site.note('From 1.21.2 a lock is an item test, not a name.')
    return lock
  }
  // An empty name locked nothing.
  return name ? { components: { 'minecraft:custom_name': JSON.stringify(name) } } : undefined
}

export function lockDown(lock: Value | undefined, site: Noter): Input | undefined {
  const only = (value: Value | undefined, key: string): Value | undefined =>
    structOf(value)?.keys.length === 1 ? structOf(value)?.get(key) : undefined
  const { root, errors } = parseJson(stringOf(only(only(lock, 'components'), 'custom_name')) ?? '')
  if (!errors[0] && root.type === 'string') return root.value
  site.note('Before 1.21.2 a lock is only the name that its key must have.')
  return lock
}

function splitFood(components: Struct, site: ComponentsSite): void {
  if (!components.has('food') || components.has('consumable')) return
  const food = structOf(components.get('food'))
  if (!food)
    return site.note('This food cannot be read. From 1.21.2 it needs a consumable component too.')
  const effects = itemsOf(food.get('effects')).map(structOf)
  if (effects.some((each) => !each?.has('effect')))
    return site.note('These effects cannot be read. From 1.21.2 they belong in consumable.')
  food.take('effects')
  const seconds = food.take('eat_seconds')
  const remainder = food.take('using_converts_to')
  if (remainder) components.set(keyLike(components, 'food', 'use_remainder'), remainder, 'food')
  if (site.isTest && !seconds && effects.length === 0) return
  const results = effects.map((each) => ({
    type: 'minecraft:apply_effects',
    effects: itemsOf(each?.get('effect')),
    probability: each?.get('probability'),
  }))
  components.set(
    keyLike(components, 'food', 'consumable'),
    { consume_seconds: seconds, on_consume_effects: results.length > 0 ? results : undefined },
    'food',
  )
}

function joinFood(components: Struct, site: ComponentsSite): void {
  const food = structOf(components.get('food'))
  if (!food) return
  const consumable = structOf(components.get('consumable'))
  if (!components.has('consumable') && !site.isTest)
    site.note(
      'Before 1.21.2 any item with food can be eaten, and loses its usual effects and leftovers. Check that this is meant.',
    )
  const effects = consumable && foodEffects(consumable)
  if (effects) {
    food.set('eat_seconds', consumable.get('consume_seconds'))
    if (effects.length > 0) food.set('effects', effects)
    components.take('consumable')
  }
  const remainder = structOf(components.get('use_remainder'))
  if (remainder && (!remainder.has('count') || numberOf(remainder.get('count')) === 1)) {
    remainder.take('count')
    food.set('using_converts_to', components.take('use_remainder'))
  }
}

/** Undefined where it does anything that food could not. */
function foodEffects(consumable: Struct): Input[] | undefined {
  const isPlain = (key: string): boolean =>
    key === 'on_consume_effects' ||
    (key === 'consume_seconds' && numberOf(consumable.get(key)) !== 0) ||
    (key === 'animation' && isId(consumable.get(key), 'eat'))
  if (!consumable.keys.every(isPlain)) return undefined
  const effects: Input[] = []
  for (const result of itemsOf(consumable.get('on_consume_effects')).map(structOf)) {
    if (!result || !isId(result.get('type'), 'apply_effects')) return undefined
    const given = itemsOf(result.get('effects'))
    const probability = result.get('probability')
    // Food rolls for each effect by itself.
    if (given.length > 1 && probability && numberOf(probability) !== 1) return undefined
    for (const effect of given) effects.push({ effect, probability })
  }
  return effects
}
