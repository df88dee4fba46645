import type { ReactElement } from 'react'
import { parseJson } from '../../../syntax/json'
import { toJsonValue } from '../../../syntax/value'
import { useForm } from '../formContext'
import { ALL_FEATURES, type RichTextEditorProps } from '../richText/editorProps'
import { RichTextEditor } from '../richText/RichTextEditor'
import { useValueWriter } from '../useValueWriter'
import type { ControlProps } from './controlProps'
import { StringControl } from './StringControl'

type TextControlProps = ControlProps &
  Pick<RichTextEditorProps, 'features' | 'multiline' | 'showLabel' | 'baseStyle' | 'placeholder'>

export function TextControl({ place, ...options }: TextControlProps): ReactElement {
  const writeValue = useValueWriter(place)
  return (
    <RichTextEditor
      multiline
      features={ALL_FEATURES}
      {...options}
      game={place.game}
      value={place.node ? toJsonValue(place.node) : ''}
      onChange={writeValue}
    />
  )
}

/** For text held as JSON inside a string, as an item's name is before 1.21.5. */
export function QuotedTextControl(props: ControlProps): ReactElement {
  const { place, label } = props
  const { write } = useForm()
  const { root, errors } = parseJson((place.node?.type === 'string' && place.node.value) || '""')
  if (errors.length > 0) return <StringControl {...props} />
  return (
    <RichTextEditor
      multiline
      features={ALL_FEATURES}
      label={label}
      game={place.game}
      value={toJsonValue(root)}
      onChange={(value, isTyping) => write(place, JSON.stringify(value), isTyping)}
    />
  )
}
