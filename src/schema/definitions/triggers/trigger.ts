// What every family of triggers is written with.
import type { VersionSpan } from '../../../game/versions'
import { field, object } from '../../build'
import type { Case, Field } from '../../schema'
import { itemPredicate } from '../itemsAndText'
import { entityConditions } from '../triggerConditions'

export interface Trigger extends VersionSpan {
  readonly name: string
  readonly label: string
  /** One sentence, in the words that someone would search for. */
  readonly help: string
  /** Its conditions, other than `player`. */
  readonly fields?: readonly Field[]
  /** Each label's steps below `conditions`, joined by dots. */
  readonly picks?: Readonly<Record<string, string>>
}

export function entityField(key: string, label: string, help?: string): Field {
  return field(key, label, entityConditions, { help })
}

export function itemField(label: string, help?: string): Field {
  return field('item', label, itemPredicate, { help })
}

export const PLACE_PICKS = {
  Biome: 'player.location.biomes|biome',
  Structure: 'player.location.structures|structure',
  Dimension: 'player.location.dimension',
}

const player = entityField(
  'player',
  'Player',
  'What must be true of the player at that moment, such as where they are or what they wear.',
)

export function triggerCases(group: string, triggers: readonly Trigger[]): Case[] {
  return triggers.map(({ fields = [], picks = {}, ...rest }) => ({
    ...rest,
    group,
    fields: [
      field('conditions', 'Conditions', object(...fields, player), {
        required: fields.some((each) => each.required),
        help: 'What must also be true. With none, the trigger always counts.',
      }),
    ],
    picks: Object.entries(picks).map(([label, steps]) => ({
      label,
      steps: ['conditions', ...steps.split('.')],
    })),
  }))
}
