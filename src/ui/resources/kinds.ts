// How each kind of resource is named and drawn, and which can be made.
import {
  Dices,
  FileJson,
  FlaskConical,
  Gem,
  Grid3x3,
  Hash,
  ListChecks,
  WandSparkles,
  type LucideIcon,
} from 'lucide-react'
import { familyOf, KINDS } from '../../analysis/kinds'
import type { GameData } from '../../game/gameData'
import { idAsWords } from '../../game/resourceId'
import { extensionOf, type ResourceKind } from '../../pack/resourcePath'
import { nounOfKind } from '../../schema/references'
import type { PickerOption } from '../kit/Picker'

/** Not a kind of file: it stands for a give function and the files that craft its item. */
export const CUSTOM_ITEM = 'custom_item'

export const MAIN_KINDS: readonly { kind: string; icon: LucideIcon; help: string }[] = [
  { kind: CUSTOM_ITEM, icon: Gem, help: 'An item with its own name, powers and recipe.' },
  { kind: 'recipe', icon: Grid3x3, help: 'Craft, smelt, cut or smith something.' },
  { kind: 'loot_table', icon: Dices, help: 'What a chest holds, or a mob or block drops.' },
  { kind: 'tag/', icon: Hash, help: 'A named group of items, blocks, mobs or more.' },
  { kind: 'predicate', icon: ListChecks, help: 'A yes-or-no test, such as “is it raining?”' },
  { kind: 'item_modifier', icon: WandSparkles, help: 'A change to an item, such as enchanting.' },
  { kind: 'test_instance', icon: FlaskConical, help: 'A GameTest that the game runs.' },
  { kind: 'test_environment', icon: FlaskConical, help: 'The weather, time and rules of a test.' },
]

export function iconOfKind(kind: ResourceKind): LucideIcon {
  const name = kind.startsWith('tag/') ? 'tag/' : kind
  return MAIN_KINDS.find((each) => each.kind === name)?.icon ?? FileJson
}

/** As in "Loot table". No two kinds share one. */
export function titleOfKind(kind: ResourceKind): string {
  return idAsWords(`${kind.includes('worldgen/') ? 'worldgen ' : ''}${nounOfKind(kind)}`)
}

const TAGGED = `item block entity_type function worldgen/biome worldgen/structure fluid game_event
  point_of_interest_type potion worldgen/configured_feature worldgen/world_preset
  worldgen/flat_level_generator_preset`.split(/\s+/)
const WORLDGEN = `biome configured_carver configured_feature carver feature density_function noise
  noise_settings placed_feature processor_list structure structure_set template_pool world_preset`
  .split(/\s+/)
  .map((name) => `worldgen/${name}`)

function optionsOf(kinds: readonly ResourceKind[], game: GameData): PickerOption[] {
  return [...new Set(kinds)]
    .filter((kind) => extensionOf(kind) === '.json' && familyOf(kind, game))
    .map((kind) => ({
      value: kind,
      label: titleOfKind(kind),
      detail: kind,
      keywords: kind.endsWith('entity_type') ? 'mob' : undefined,
    }))
}

/** The usual ones first. */
export function tagKinds(game: GameData): PickerOption[] {
  const data = [...KINDS.keys()].filter((kind) => familyOf(kind, game) === 'world')
  return optionsOf(
    [...TAGGED, ...data, ...WORLDGEN].map((kind) => `tag/${kind}`),
    game,
  )
}

export function otherKinds(game: GameData): PickerOption[] {
  const isOther = (kind: string): boolean =>
    kind !== 'advancement' && !MAIN_KINDS.some((main) => main.kind === kind)
  return optionsOf([...KINDS.keys(), ...WORLDGEN].filter(isOther), game)
}
