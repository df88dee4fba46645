import { Hash } from 'lucide-react'
import type { ReactElement, ReactNode } from 'react'
import type { GameData } from '../../game/gameData'
import { iconItemFor } from '../../game/iconItem'
import { toResourceId } from '../../game/resourceId'
import { openPack } from '../../store/openPack'
import { ItemIcon } from '../kit/ItemIcon'
import { Picker, PickerButton } from '../kit/Picker'
import { idOptions, labelOfId, typedIdOption, type IdSource } from './idOptions'

interface IdPickerProps extends IdSource {
  readonly label: string
  readonly game: GameData
  readonly value?: string
  readonly placeholder?: string
  readonly onPick: (id: string) => void
  /** A button to use in place of the one that shows the value. */
  readonly children?: ReactNode
}

/** Picks an id by its English name and icon, or takes a typed one. */
export function IdPicker({
  label,
  game,
  value,
  placeholder = 'Choose…',
  onPick,
  children,
  ...source
}: IdPickerProps): ReactElement {
  return (
    <Picker
      label={label}
      getOptions={() => idOptions(source, openPack().pack, game)}
      optionFor={(text) => typedIdOption(text, source, openPack().namespace)}
      renderIcon={(id) => <IdIcon id={id} registry={source.registry} />}
      picked={value === undefined ? [] : [value]}
      onPick={onPick}
    >
      {children ?? (
        <PickerButton
          label={label}
          icon={value !== undefined && <IdIcon id={value} registry={source.registry} />}
          text={value === undefined ? undefined : labelOfId(value, source.registry, game)}
          placeholder={placeholder}
        />
      )}
    </Picker>
  )
}

export function IdIcon({
  id,
  registry,
}: {
  id: string
  registry: string | undefined
}): ReactElement | null {
  if (id.startsWith('#')) return <Hash aria-hidden color="var(--text-muted)" />
  if (registry === undefined || iconItemFor(registry, toResourceId(id)).length === 0) return null
  return <ItemIcon id={id} registry={registry} />
}
