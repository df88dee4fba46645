import type { ReactElement } from 'react'
import type { GameData } from '../../game/gameData'
import { checkFunction } from '../../mcfunction/checkFunction'
import { Select } from '../kit/Select'
import { TextField } from '../kit/TextField'
import css from './commandForms.module.css'

interface TargetFieldProps {
  readonly label: string
  readonly value: string
  readonly onChange: (targets: string) => void
  readonly game: GameData
  readonly isMacro?: boolean
}

const USUAL = [
  { value: '@a', label: 'Every player' },
  { value: '@s', label: 'Whoever runs the command' },
  { value: '@p', label: 'The nearest player' },
  { value: '@r', label: 'A random player' },
  { value: '@a[distance=..10]', label: 'Players within 10 blocks' },
  { value: '@a[gamemode=survival]', label: 'Players in survival mode' },
].map((option) => ({ ...option, detail: option.value }))

/** Players, chosen in plain words or typed as a selector or a name. */
export function TargetField({
  label,
  value,
  onChange,
  game,
  isMacro,
}: TargetFieldProps): ReactElement {
  const mark = isMacro && value.includes('$(') ? '$' : ''
  const error = value
    ? checkFunction(`${mark}tellraw ${value} ""`, game).problems.find(
        ({ severity }) => severity === 'error',
      )?.message
    : 'Type a selector or a name.'
  return (
    <div className={css.pair}>
      <Select
        label={label}
        options={USUAL}
        value={USUAL.find((option) => option.value === value)?.value}
        placeholder="As typed"
        onChange={onChange}
      />
      <TextField code label="Selector or name" value={value} error={error} onChange={onChange} />
    </div>
  )
}
