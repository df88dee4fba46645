import { useState, type ReactElement } from 'react'
import type { GameData } from '../../game/gameData'
import { idAsWords } from '../../game/resourceId'
import {
  FACINGS,
  isOnWall,
  nearestQuarter,
  signWoods,
  type SignFields,
  type SignMount,
} from '../../mcfunction/writing/sign'
import type { SignLine, SignSide } from '../../mcfunction/writing/signText'
import { RichTextEditor } from '../forms/richText/RichTextEditor'
import { Hint, Row } from '../kit/Layout'
import { Select, type Option } from '../kit/Select'
import { TextField } from '../kit/TextField'
import { Segmented, Switch } from '../kit/Toggles'
import css from './commandForms.module.css'
import type { FieldsProps } from './formProps'
import { UNTOUCHED_FEATURES } from './MessageControls'
import { DYE_TEXT_COLORS } from './signColors'

const MOUNTS: readonly Option<SignMount>[] = [
  { value: 'sign', label: 'Standing' },
  { value: 'wall_sign', label: 'On a wall' },
  { value: 'hanging_sign', label: 'Hanging' },
  { value: 'wall_hanging_sign', label: 'On a bracket' },
]
const SIDES = [
  { value: 'front', label: 'Front' },
  { value: 'back', label: 'Back' },
] as const
const CORNERS = ['south-west', 'north-west', 'north-east', 'south-east']

/** The sixteen points of the compass, from south. */
const ROTATIONS = Array.from({ length: 16 }, (_, rotation): Option => {
  const [main, corner] = [FACINGS[nearestQuarter(rotation)], CORNERS[Math.floor(rotation / 4)]]
  const name = rotation % 4 === 0 ? main : rotation % 4 === 2 ? corner : `${main}-${corner}`
  return { value: String(rotation), label: idAsWords(name ?? '') }
})

function optionOf(value: string): Option {
  return { value, label: idAsWords(value) }
}

export function SignControls({ fields, set, game }: FieldsProps<SignFields>): ReactElement {
  const [sideName, showSide] = useState<'front' | 'back'>('front')
  const side = fields[sideName]
  const setSide = (changes: Partial<SignSide>): void => set({ [sideName]: { ...side, ...changes } })
  const onWall = isOnWall(fields.mount)
  return (
    <>
      <div className={css.four}>
        <Select
          label="Wood"
          options={signWoods(game).map(optionOf)}
          value={fields.wood}
          onChange={(wood) => set({ wood })}
        />
        <Select
          label="Kind"
          options={MOUNTS}
          value={fields.mount}
          onChange={(mount) => set({ mount })}
        />
        <Select
          label="Facing"
          options={ROTATIONS.filter((_, at) => !onWall || at % 4 === 0)}
          value={String(onWall ? nearestQuarter(fields.rotation) * 4 : fields.rotation)}
          onChange={(rotation) => set({ rotation: Number(rotation) })}
        />
        <TextField
          code
          label="Position"
          value={fields.position}
          onChange={(position) => set({ position })}
        />
      </div>
      <Row gap={14}>
        <Segmented label="Side" options={SIDES} value={sideName} onChange={showSide} />
        <Select
          hideLabel
          label="Dye"
          className={css.dye}
          options={Object.keys(DYE_TEXT_COLORS).map((value) => ({
            value,
            label: `${idAsWords(value)} dye`,
          }))}
          value={side.color}
          onChange={(color) => setSide({ color })}
        />
        <Switch isSelected={side.glows} onChange={(glows) => setSide({ glows })}>
          Glowing
        </Switch>
        <Switch isSelected={fields.isWaxed} onChange={(isWaxed) => set({ isWaxed })}>
          Waxed
        </Switch>
      </Row>
      {side.lines.map((line, at) => (
        <LineFields
          key={`${sideName} ${at}`}
          number={at + 1}
          line={line}
          game={game}
          onChange={(next) => setSide({ lines: side.lines.with(at, next) })}
        />
      ))}
      <Hint>
        A right click runs every command of that side, from the top. Wax keeps players from changing
        the text.
      </Hint>
    </>
  )
}

interface LineFieldsProps {
  readonly number: number
  readonly line: SignLine
  readonly onChange: (line: SignLine) => void
  readonly game: GameData
}

function LineFields({ number, line, onChange, game }: LineFieldsProps): ReactElement {
  const { text, click } = line
  const runs = click?.action === 'run_command'
  return (
    <div className={css.signLine}>
      <RichTextEditor
        showLabel
        label={`Line ${number}`}
        game={game}
        features={UNTOUCHED_FEATURES}
        value={text}
        onChange={(next) => onChange({ ...line, text: next })}
      />
      <TextField
        code
        hideLabel
        label={`Click command ${number}`}
        placeholder={click && !runs ? `Keeps its ${click.action}` : 'Command on click'}
        value={runs ? (click.argument ?? '') : ''}
        onChange={(argument) =>
          onChange(argument ? { text, click: { action: 'run_command', argument } } : { text })
        }
      />
    </div>
  )
}
