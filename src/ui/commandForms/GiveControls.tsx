import type { ReactElement } from 'react'
import type { GiveFields } from '../../mcfunction/writing/give'
import { IdPicker } from '../forms/IdPicker'
import { ItemIcon } from '../kit/ItemIcon'
import { Stack } from '../kit/Layout'
import { TextField } from '../kit/TextField'
import css from './commandForms.module.css'
import type { FieldsProps, PreviewProps } from './formProps'
import { ItemDetailsFields } from './ItemDetailsFields'
import { ItemTooltip } from './ItemTooltip'
import { TargetField } from './TargetField'

export function GiveControls({ fields, set, ...shared }: FieldsProps<GiveFields>): ReactElement {
  const { game } = shared
  return (
    <>
      <TargetField
        {...shared}
        label="Give to"
        value={fields.targets}
        onChange={(targets) => set({ targets })}
      />
      <div className={css.pair}>
        <Stack gap={4}>
          <span className={css.heading}>Item</span>
          <IdPicker
            label="Item"
            registry="item"
            game={game}
            value={fields.item}
            onPick={(item) => set({ item })}
          />
        </Stack>
        <TextField
          label="Count"
          placeholder="1"
          value={fields.count}
          onChange={(count) => set({ count: count.trim() })}
        />
      </div>
      <ItemDetailsFields value={fields} onChange={set} game={game} />
    </>
  )
}

export function GivePreview({ fields, game }: PreviewProps<GiveFields>): ReactElement {
  return (
    <div className={css.item}>
      <div className={css.slot}>
        <ItemIcon id={fields.item} size={32} glint={fields.enchantments.length > 0} />
        {Number(fields.count) > 1 && <span className={css.count}>{fields.count}</span>}
      </div>
      <ItemTooltip item={fields} game={game} />
    </div>
  )
}
