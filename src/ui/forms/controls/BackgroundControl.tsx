import type { ComponentType, ReactElement } from 'react'
import { BACKGROUND_BLOCKS, backgroundOf, blockOfBackground } from '../../../advancement/background'
import { Picker, PickerButton } from '../../kit/Picker'
import { useForm } from '../formContext'
import { typedIdOption } from '../idOptions'
import { IdIcon } from '../IdPicker'
import type { ControlProps } from './controlProps'

interface BackgroundControlProps extends ControlProps {
  /** Draws a texture as a tab would show it. Without it, the block's icon stands in. */
  readonly Preview?: ComponentType<{ texture: string }>
}

export function BackgroundControl({ place, label, Preview }: BackgroundControlProps): ReactElement {
  const { write } = useForm()
  const { node, game } = place
  const value = node?.type === 'string' ? node.value : undefined
  const iconOf = (texture: string): ReactElement | undefined => {
    if (Preview) return <Preview texture={texture} />
    const block = blockOfBackground(texture)
    return block === undefined ? undefined : <IdIcon id={block} registry="block" />
  }
  const block = value && blockOfBackground(value)
  return (
    <Picker
      label={label}
      getOptions={() =>
        BACKGROUND_BLOCKS.map((each) => ({
          value: backgroundOf(each, game.version),
          label: game.nameOf('block', each),
        }))
      }
      optionFor={(text) =>
        text.includes('/') ? typedIdOption(text, { registry: undefined }) : undefined
      }
      renderIcon={iconOf}
      picked={value ? [value] : []}
      onPick={(texture) => write(place, texture)}
    >
      <PickerButton
        label={label}
        icon={value && iconOf(value)}
        text={block ? game.nameOf('block', block) : value}
        placeholder="Choose…"
      />
    </Picker>
  )
}
