import type { ReactElement } from 'react'
import { ToggleButton, ToggleButtonGroup } from 'react-aria-components'
import { FRAMES, type Display } from '../../../advancement/summary'
import { idAsWords } from '../../../game/resourceId'
import type { Part } from '../../../schema/outline'
import { useForm } from '../../forms/formContext'
import { PartRow } from '../../forms/Rows'
import { frameImage } from '../art/frameArt'
import css from './display.module.css'

export function FrameRow({ part, display }: { part: Part; display: Display }): ReactElement {
  const { write } = useForm()
  const { place } = part
  const isKnown =
    !place.node || (place.node.type === 'string' && place.node.value === display.frame)
  if (!isKnown) return <PartRow part={part} />
  return (
    <ToggleButtonGroup
      aria-label={part.label}
      disallowEmptySelection
      selectedKeys={[display.frame]}
      className={css.frames}
    >
      {FRAMES.map((frame) => (
        <ToggleButton
          key={frame}
          id={frame}
          className={css.frame}
          onPress={() => frame !== display.frame && write(place, frame)}
        >
          <img alt="" src={frameImage(frame, frame === display.frame ? 'gold' : 'grey')} />
          {idAsWords(frame)}
        </ToggleButton>
      ))}
    </ToggleButtonGroup>
  )
}
