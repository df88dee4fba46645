import type { ReactElement } from 'react'
import {
  setDisplayName,
  setDisplaySlot,
  setNumberFormat,
  setRenderType,
} from '../../scoreboard/objectiveEdits'
import type { NumberFormat } from '../../scoreboard/objectives'
import { scoreboardOf } from '../../scoreboard/scoreboard'
import { applyEdit, useOpenPack } from '../../store/openPack'
import { isJsonObject, type JsonObject } from '../../syntax/value'
import { Labelled } from '../kit/Labelled'
import { Callout, Row, Stack } from '../kit/Layout'
import { Section } from '../kit/Section'
import { Select, type Option } from '../kit/Select'
import { Checkbox, Segmented } from '../kit/Toggles'
import { COLOR_OPTIONS, TextSetting, type ObjectiveProps } from './parts'

const TEAM_SLOT = 'sidebar.team.'
const SLOTS = new Map([
  ['sidebar', 'Sidebar'],
  ['list', 'Player list'],
  ['below_name', 'Below names'],
])
const FORMATS: readonly (Option & { format?: NumberFormat })[] = [
  { value: 'plain', label: 'Number' },
  { value: 'styled', label: 'Styled', format: { type: 'styled', value: { color: 'gold' } } },
  { value: 'fixed', label: 'Text', format: { type: 'fixed', value: '-' } },
  { value: 'blank', label: 'Hidden', format: { type: 'blank' } },
]

export function DisplaySection({ objective, game }: ObjectiveProps): ReactElement {
  const { name, slots, numberFormat } = objective
  const all = useOpenPack(({ pack }) => scoreboardOf(pack, game).objectives)
  const rivals = all.filter(
    (each) => each.name !== name && each.slots.some((slot) => slots.includes(slot)),
  )
  const showIn = (slot: string, isShown: boolean): void =>
    void applyEdit((pack) => setDisplaySlot(pack, objective, slot, isShown))
  const setFormat = (format: NumberFormat | undefined): void =>
    void applyEdit((pack) => setNumberFormat(pack, objective, format))
  const style =
    numberFormat?.type === 'styled' && isJsonObject(numberFormat.value)
      ? numberFormat.value
      : undefined
  const restyle = (changes: JsonObject): void =>
    setFormat({ type: 'styled', value: { ...style, ...changes } })
  return (
    <Section title="How it is shown">
      <Stack>
        <TextSetting
          label="Display name"
          owner={name}
          placeholder={name}
          game={game}
          value={objective.displayName}
          write={(pack, text) => setDisplayName(pack, objective, text)}
        />
        <Labelled label="Display slots">
          {[...new Set([...SLOTS.keys(), ...slots])].map((slot) => (
            <Checkbox
              key={slot}
              isSelected={slots.includes(slot)}
              onChange={(isShown) => showIn(slot, isShown)}
            >
              {SLOTS.get(slot) ??
                `Sidebar of ${slot.replace(TEAM_SLOT, '').replace('_', ' ')} teams`}
            </Checkbox>
          ))}
          <Select
            label="Sidebar of one team colour"
            hideLabel
            placeholder="Sidebar of one team colour…"
            options={COLOR_OPTIONS}
            value={undefined}
            onChange={(color) => showIn(TEAM_SLOT + color, true)}
          />
        </Labelled>
        {rivals.length > 0 && (
          <Callout tone="warning">
            The same slot is given to {rivals.map((each) => each.name).join(', ')}. It shows
            whichever is set last.
          </Callout>
        )}
        <Labelled label="Number format">
          <Segmented
            label="Number format"
            options={FORMATS}
            value={numberFormat?.type ?? 'plain'}
            onChange={(type) => setFormat(FORMATS.find(({ value }) => value === type)?.format)}
          />
          {style && (
            <Row>
              <Select
                label="Number colour"
                hideLabel
                options={COLOR_OPTIONS}
                value={typeof style.color === 'string' ? style.color : undefined}
                onChange={(color) => restyle({ color })}
              />
              <Checkbox isSelected={Boolean(style.bold)} onChange={(bold) => restyle({ bold })}>
                Bold
              </Checkbox>
              <Checkbox
                isSelected={Boolean(style.italic)}
                onChange={(italic) => restyle({ italic })}
              >
                Italic
              </Checkbox>
            </Row>
          )}
          {numberFormat?.type === 'fixed' && (
            <TextSetting
              label="Text in place of the number"
              owner={name}
              game={game}
              value={numberFormat.value}
              write={(pack, value = '') =>
                setNumberFormat(pack, objective, { type: 'fixed', value })
              }
            />
          )}
        </Labelled>
        <Labelled label="In the player list">
          <Segmented
            label="Render type"
            options={[
              { value: 'integer', label: 'A number' },
              { value: 'hearts', label: 'Hearts' },
            ]}
            value={objective.renderType}
            onChange={(type) => applyEdit((pack) => setRenderType(pack, objective, type))}
          />
        </Labelled>
      </Stack>
    </Section>
  )
}
