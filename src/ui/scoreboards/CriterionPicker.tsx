import type { ReactElement } from 'react'
import type { GameData } from '../../game/gameData'
import { toResourceId } from '../../game/resourceId'
import {
  canonicalCriterion,
  criterionRefusal,
  describeCriterion,
  SIMPLE_CRITERIA,
  STATISTIC_TYPES,
  TEAM_CRITERIA,
} from '../../mcfunction/criteria'
import { IdPicker } from '../forms/IdPicker'
import { Labelled } from '../kit/Labelled'
import { Callout, Stack } from '../kit/Layout'
import { Picker, PickerButton, type PickerOption } from '../kit/Picker'
import { Select } from '../kit/Select'
import { COLOR_OPTIONS } from './parts'

/** For each type of statistic: its name, and what it starts at. */
const STATISTICS: Readonly<Record<string, readonly [string, string]>> = {
  mined: ['Blocks mined', 'stone'],
  used: ['Items used or placed', 'carrot_on_a_stick'],
  crafted: ['Items crafted', 'bread'],
  broken: ['Tools worn out', 'iron_pickaxe'],
  picked_up: ['Items picked up', 'diamond'],
  dropped: ['Items dropped', 'diamond'],
  killed: ['Mobs of one kind killed', 'zombie'],
  killed_by: ['Deaths to one kind of mob', 'creeper'],
  custom: ['Jumps, distance, time and more', 'jump'],
}
const NOUNS: Readonly<Record<string, string>> = { block: 'Block', item: 'Item', entity_type: 'Mob' }

const KINDS: readonly PickerOption[] = [
  ...Array.from(SIMPLE_CRITERIA, ([value, label]) => ({
    value,
    label,
    detail: value,
    group: 'Basics',
  })),
  ...Object.entries(STATISTICS).map(([type, [label]]) => ({
    value: type,
    label,
    detail: type,
    group: 'Statistics',
  })),
  ...Array.from(TEAM_CRITERIA, ([kind, words]) => ({
    value: `${kind}.red`,
    label: `${words} a team`,
    detail: kind,
    group: 'Teams',
  })),
]

function statisticCriterion(type: string, id: string): string {
  return `minecraft.${type}:${toResourceId(id).replace(':', '.')}`
}

/** So that a search for “zombie” finds what can be counted of it. Kills come first, as the usual wish. */
function singleStatistics(game: GameData): PickerOption[] {
  const types = [...STATISTIC_TYPES].toSorted(
    ([a], [b]) => Number(b === 'killed') - Number(a === 'killed'),
  )
  return types.flatMap(([type, { registry, words }]) =>
    Array.from(game.registry(registry)?.ids ?? [], (id) => ({
      value: statisticCriterion(type, id),
      label: game.nameOf(registry, id) + (type === 'custom' ? '' : `: ${words.toLowerCase()}`),
      keywords: type === 'killed' ? 'kills' : undefined,
      group: 'Each statistic',
    })),
  )
}

interface CriterionPickerProps {
  readonly value: string
  readonly onChange: (criterion: string) => void
  readonly game: GameData
}

export function CriterionPicker({ value, onChange, game }: CriterionPickerProps): ReactElement {
  const [, type = '', id = ''] = /^minecraft\.(\w+):(.*)$/.exec(canonicalCriterion(value)) ?? []
  const [team = '', color] = value.split('.')
  const registry = STATISTIC_TYPES.get(type)?.registry
  const kind = KINDS.find(({ detail }) => detail === (type || team))
  const refusal = value.includes('$(') ? undefined : criterionRefusal(value, game)
  return (
    <Labelled label="What it counts">
      <Stack gap={6}>
        <Picker
          label="What it counts"
          getOptions={() => [...KINDS, ...singleStatistics(game)]}
          picked={kind && [kind.value]}
          optionFor={(text) =>
            criterionRefusal(text, game)
              ? undefined
              : { value: text, label: describeCriterion(text, game) ?? text, detail: text }
          }
          onPick={(picked) => {
            if (picked === kind?.value) return
            const first = STATISTICS[picked]?.[1]
            onChange(first ? statisticCriterion(picked, first) : picked)
          }}
        >
          <PickerButton label="What it counts" text={kind?.label ?? value} placeholder="Choose…" />
        </Picker>
        {registry && (
          <IdPicker
            label={NOUNS[registry] ?? 'Statistic'}
            game={game}
            registry={registry}
            value={id.replace('.', ':')}
            onPick={(picked) => onChange(statisticCriterion(type, picked))}
          />
        )}
        {TEAM_CRITERIA.has(team) && (
          <Select
            label="Team colour"
            hideLabel
            options={COLOR_OPTIONS}
            value={color}
            onChange={(picked) => onChange(`${team}.${picked}`)}
          />
        )}
        {refusal && <Callout tone="error">{refusal}</Callout>}
      </Stack>
    </Labelled>
  )
}
