import { shortId } from '../../game/resourceId'
import { clamp } from '../math/clamp'
import { notSimulated } from '../outcome'
import { Player, type Entity } from './entity'
import { entityTypeOf } from './entityTypes'

export interface AttributeModifier {
  readonly amount: number
  /** An index into `OPERATIONS`. */
  readonly operation: number
}

export interface Attribute {
  /** Undefined while it is the type's own. */
  base: number | undefined
  readonly modifiers: Map<string, AttributeModifier>
}

export const OPERATIONS = ['add_value', 'add_multiplied_base', 'add_multiplied_total']

type Rule = readonly [min: number, max: number, ofPlayers: number, ofMobs?: number]

const RULES: Readonly<Record<string, Rule | undefined>> = {
  max_health: [1, 1024, 20],
  max_absorption: [0, 2048, 0, 0],
  armor: [0, 30, 0],
  armor_toughness: [0, 20, 0, 0],
  attack_damage: [0, 2048, 1],
  attack_knockback: [0, 5, 0],
  attack_speed: [0, 1024, 4],
  block_break_speed: [0, 1024, 1],
  block_interaction_range: [0, 64, 4.5],
  entity_interaction_range: [0, 64, 3],
  burning_time: [0, 1024, 1, 1],
  fall_damage_multiplier: [0, 100, 1],
  follow_range: [0, 2048, Number.NaN],
  gravity: [-1, 1, 0.08, 0.08],
  jump_strength: [0, 32, Math.fround(0.42)],
  knockback_resistance: [0, 1, 0],
  luck: [-1024, 1024, 0],
  mining_efficiency: [0, 1024, 0],
  movement_efficiency: [0, 1, 0, 0],
  movement_speed: [0, 1024, Math.fround(0.1)],
  oxygen_bonus: [0, 1024, 0, 0],
  safe_fall_distance: [-1024, 1024, 3],
  scale: [0.0625, 16, 1, 1],
  sneaking_speed: [0, 1, 0.3],
  step_height: [0, 10, 0.6],
  submerged_mining_speed: [0, 20, 0.2],
  sweeping_damage_ratio: [0, 1, 0],
  water_movement_efficiency: [0, 1, 0, 0],
}

/** What each level of an effect does to an attribute. */
const OF_EFFECTS: readonly (readonly [string, string, AttributeModifier])[] = [
  ['speed', 'movement_speed', { amount: Math.fround(0.2), operation: 2 }],
  ['slowness', 'movement_speed', { amount: Math.fround(-0.15), operation: 2 }],
  ['haste', 'attack_speed', { amount: Math.fround(0.1), operation: 2 }],
  ['mining_fatigue', 'attack_speed', { amount: Math.fround(-0.1), operation: 2 }],
  ['strength', 'attack_damage', { amount: 3, operation: 0 }],
  ['weakness', 'attack_damage', { amount: -4, operation: 0 }],
  ['jump_boost', 'safe_fall_distance', { amount: 1, operation: 0 }],
  ['health_boost', 'max_health', { amount: 4, operation: 0 }],
  ['absorption', 'max_absorption', { amount: 4, operation: 0 }],
  ['luck', 'luck', { amount: 1, operation: 0 }],
  ['unluck', 'luck', { amount: -1, operation: 0 }],
]

/** What the game's own items change while they are worn or held. */
const OF_ITEMS: readonly (readonly [attribute: RegExp, slot: RegExp])[] = [
  [/^(armor|armor_toughness|knockback_resistance)$/, /^armor\./],
  [/^attack_(damage|speed)$/, /^weapon\.mainhand$/],
]

/** What the game's own enchantments change. */
const OF_ENCHANTMENTS =
  /efficiency$|^(burning_time|oxygen_bonus|sneaking_speed|submerged_mining_speed|sweeping_damage_ratio)$/

/** One name for all versions: `minecraft:generic.scale` gives `scale`. */
export function attributeName(id: string): string {
  return shortId(id).replace(/^(generic|player|zombie|horse)\./, '')
}

/** Attributes go by `attributeName`. */
export class Attributes {
  readonly #byEntity = new WeakMap<Entity, Map<string, Attribute>>()

  of(entity: Entity, name: string): Attribute {
    const all = this.#byEntity.get(entity) ?? new Map<string, Attribute>()
    const attribute = all.get(name) ?? { base: undefined, modifiers: new Map() }
    this.#byEntity.set(entity, all.set(name, attribute))
    return attribute
  }

  /** Undefined where it is not known. */
  knownBase(entity: Entity, name: string): number | undefined {
    const { base } = this.of(entity, name)
    if (base !== undefined) return base
    if (entity instanceof Player) return RULES[name]?.[2]
    const type = entityTypeOf(entity.type)
    if (name === 'armor') return type && (type.armor ?? 0)
    return name === 'max_health' ? type?.health : RULES[name]?.[3]
  }

  base(entity: Entity, name: string): number {
    return this.knownBase(entity, name) ?? notSimulated(`the ${name} of ${shortId(entity.type)}`)
  }

  /** The modifiers that its effects bring, by id. */
  ofEffects(entity: Entity, name: string): [string, AttributeModifier][] {
    return OF_EFFECTS.flatMap(([id, attribute, { amount, operation }]) => {
      const effect = attribute === name && entity.effects.get(`minecraft:${id}`)
      if (!effect) return []
      return [[`minecraft:effect.${id}`, { amount: amount * (effect.amplifier + 1), operation }]]
    })
  }

  /** Whether something that it wears or holds may change the attribute. */
  hangsOnItems(entity: Entity, name: string): boolean {
    const held = entity instanceof Player ? entity.handSlot : undefined
    return [...entity.slots].some(([key, { components, tag }]) => {
      const slot = key === held ? 'weapon.mainhand' : key
      if (!/^(armor|weapon)\./.test(slot)) return false
      return (
        components.has('minecraft:attribute_modifiers') ||
        tag?.has('AttributeModifiers') ||
        (components.has('minecraft:enchantments') && OF_ENCHANTMENTS.test(name)) ||
        OF_ITEMS.some(([names, slots]) => names.test(name) && slots.test(slot))
      )
    })
  }

  value(entity: Entity, name: string): number {
    if (this.hangsOnItems(entity, name)) notSimulated(`what equipment adds to ${name}`)
    return this.valueWithoutItems(entity, name)
  }

  valueWithoutItems(entity: Entity, name: string): number {
    return this.valueWith(entity, name, [])
  }

  valueWith(entity: Entity, name: string, ofItems: readonly AttributeModifier[]): number {
    const [min, max] = RULES[name] ?? notSimulated(`the limits of the attribute ${name}`)
    const own = [...this.of(entity, name).modifiers, ...this.ofEffects(entity, name)]
    const modifiers = [...own.map(([, modifier]) => modifier), ...ofItems]
    const amounts = (wanted: number): number[] =>
      modifiers.flatMap(({ amount, operation }) => (operation === wanted ? amount : []))
    const base = amounts(0).reduce((sum, amount) => sum + amount, this.base(entity, name))
    const added = amounts(1).reduce((sum, amount) => sum + base * amount, base)
    const total = amounts(2).reduce((product, amount) => product * (1 + amount), added)
    return clamp(total, min, max)
  }
}
