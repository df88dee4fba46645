// Keys of the game's NBT that a step moves. A path or a storage that has one is listed, unless a rule has dealt with it.
import type { GameVersion } from '../../game/versions'
import type { Step } from '../../mcfunction/command'
import type { ValueNode } from '../../syntax/value'
import type { CommandSite, Move } from '../rules'
import { changePathKeys } from './changeKeys'
import { ownerOf } from './places'

interface MovedKeys {
  readonly newer: GameVersion
  /** Each is matched against the keys of a path joined by dots, with a dot at both ends. */
  readonly up: RegExp
  readonly down: RegExp
  readonly change: string
}

const MOVED: readonly MovedKeys[] = [
  {
    newer: '1.20.6',
    up: /(?<=[^.]\.)tag(?=\.)|(?<=\.)Count(?=\.)/,
    down: /(?<=\.)components(?=\.)|(?<=(?:[iI]tems?|Inventory)\.)count(?=\.)/,
    change:
      'an item has "Count" and "tag" before 1.20.5, and "count" and "components" from then on',
  },
  {
    newer: '1.21.1',
    up: /(?<=\.)Attributes(?=\.)/,
    down: /(?<=^\.)attributes(?=\.)/,
    change: '"Attributes" became "attributes" in 1.21, with other keys inside',
  },
  {
    newer: '1.21.3',
    up: /(?<=^\.)Lock(?=\.)|(?<=[.:])fire_resistant(?=\.)|(?<=[.:]food\.)(?:eat_seconds|effects|using_converts_to)(?=\.)/,
    down: /(?<=^\.)lock(?=\.)|(?<=components\.(?:minecraft:)?)(?:consumable|use_remainder|damage_resistant)(?=\.)/,
    change:
      'in 1.21.2 "Lock" became "lock", "fire_resistant" became "damage_resistant", and eating moved from "food" to "consumable" and "use_remainder"',
  },
  {
    newer: '1.21.4',
    up: /(?<=[.:])custom_model_data(?=\.)/,
    down: /(?<=[.:])custom_model_data(?=\.)/,
    change: 'in 1.21.4 custom model data became {floats:[…]}',
  },
  {
    newer: '1.21.5',
    up: /(?<=\.)(?:(?:Armor|Hand)(?:Items|DropChances)|SaddleItem|body_armor_(?:item|drop_chance))(?=\.)/,
    down: /(?<=\.)(?:equipment|drop_chances)(?=\.)/,
    change: 'what an entity wears and holds moved to "equipment" and "drop_chances" in 1.21.5',
  },
  {
    newer: '26.3',
    up: /(?<=(?:_state|State)\.)(?:Name|Properties)(?=\.)/,
    down: /(?<=(?:_state|State)\.)(?:id|properties)(?=\.)/,
    change:
      'a block state has "Name" and "Properties" before 26.3, and "id" and "properties" from then on',
  },
]

function movedKey(move: Move, keys: readonly string[]): [string, string] | undefined {
  const moved = MOVED.find(({ newer }) => newer === move.newer)
  // What is under custom_data is the pack's own.
  const path = `.${keys.join('.')}.`.replace(/(?<=[.:]custom_data\.).*/, '')
  const key = moved?.[move.isUp ? 'up' : 'down'].exec(path)?.[0]
  return moved && key ? [key, moved.change] : undefined
}

function movedKeyIn(move: Move, node: ValueNode, keys: string[]): [string, string] | undefined {
  const inner =
    node.type === 'object'
      ? node.entries.map(({ key, value }) => ({ value, keys: [...keys, key.value] }))
      : node.type === 'array'
        ? node.items.map((value) => ({ value, keys }))
        : []
  for (const each of inner) {
    const found = movedKeyIn(move, each.value, each.keys)
    if (found) return found
  }
  return movedKey(move, keys)
}

export function noteMovedKeys(site: CommandSite, step: Step): void {
  const { value, node } = step
  if (typeof value !== 'object' || !node.parser?.startsWith('minecraft:nbt_')) return
  if (value.kind === 'path') {
    changePathKeys(site, step)
    const keys = value.steps.flatMap((part) => (part.type === 'key' ? part.key : []))
    const [key, change] = movedKey(site.move, keys) ?? []
    if (key && site.textOf(step).includes(key))
      site.note(`This path goes through "${key}", but ${change}. Check where it should lead.`)
  } else if (value.kind === 'data' && ownerOf(site.command.steps, step) === 'storage') {
    const [key, change] = movedKeyIn(site.move, value.root, []) ?? []
    if (key)
      site.note(
        `Stored data is not converted. This has "${key}", and ${change}. Rewrite it if it is copied to an entity or a block.`,
      )
  }
}
