import { X } from 'lucide-react'
import type { ReactElement } from 'react'
import { blockOfBackground } from '../../../advancement/background'
import type { Part } from '../../../schema/outline'
import { BackgroundControl } from '../../forms/controls/BackgroundControl'
import { useForm } from '../../forms/formContext'
import { FormRow, PartRow } from '../../forms/Rows'
import { IconButton } from '../../kit/Button'
import { ItemIcon } from '../../kit/ItemIcon'
import { useTileImage } from '../art/tileArt'
import css from './display.module.css'

/** A root needs its background, so only elsewhere can it be removed. */
export function BackgroundRow({ part, isRoot }: { part: Part; isRoot: boolean }): ReactElement {
  const { remove } = useForm()
  const { place, label, field } = part
  if (place.node && place.node.type !== 'string') return <PartRow part={part} />
  const removeButton = (
    <IconButton icon={X} label={`Remove ${label}`} onPress={() => remove(place)} />
  )
  return (
    <FormRow label={label} help={field?.help} place={place} actions={!isRoot && removeButton}>
      <BackgroundControl place={place} label={label} Preview={Tile} />
    </FormRow>
  )
}

function Tile({ texture }: { texture: string }): ReactElement {
  const image = useTileImage(texture)
  const block = blockOfBackground(texture)
  return (
    <span className={css.tile} style={{ backgroundImage: `url("${image}")` }}>
      {block && <ItemIcon id={block} registry="block" size={18} />}
    </span>
  )
}
