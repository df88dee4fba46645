import type { ReactElement } from 'react'
import type { MessageFields, MessageSlot } from '../../mcfunction/writing/message'
import { spansOf } from '../../syntax/richText'
import { hoverOf } from '../../syntax/textEvents'
import type { JsonValue } from '../../syntax/value'
import { ALL_FEATURES } from '../forms/richText/editorProps'
import { RichTextEditor } from '../forms/richText/RichTextEditor'
import { ChatLine } from '../kit/ChatLine'
import { GameText } from '../kit/GameText'
import { Hint } from '../kit/Layout'
import type { Option } from '../kit/Select'
import { Segmented } from '../kit/Toggles'
import css from './commandForms.module.css'
import type { FieldsProps, PreviewProps } from './formProps'
import { TargetField } from './TargetField'

const SLOTS: readonly Option<MessageSlot>[] = [
  { value: 'chat', label: 'Chat' },
  { value: 'title', label: 'Title' },
  { value: 'subtitle', label: 'Subtitle' },
  { value: 'actionbar', label: 'Action bar' },
]

/** For text that the pointer cannot reach. */
export const UNTOUCHED_FEATURES = ALL_FEATURES.filter(
  (each) => each !== 'click' && each !== 'hover',
)

const HINTS: Record<MessageSlot, string> = {
  chat: 'Select some words to colour them, or to give them a click or a tooltip.',
  title: 'A title is one line, and is cut off where the screen ends.',
  subtitle: 'A subtitle shows only with a title, so put a title command after this one.',
  actionbar: 'It fades after about three seconds. Send it again to keep it there.',
}

export function MessageControls({
  fields,
  set,
  ...shared
}: FieldsProps<MessageFields>): ReactElement {
  const isChat = fields.slot === 'chat'
  return (
    <>
      <Segmented
        label="Where"
        options={SLOTS}
        value={fields.slot}
        onChange={(slot) => set({ slot })}
      />
      <TargetField
        {...shared}
        label="Show to"
        value={fields.targets}
        onChange={(targets) => set({ targets })}
      />
      <RichTextEditor
        showLabel
        pinToolbar
        label="Text"
        placeholder="Type your message"
        game={shared.game}
        multiline={isChat}
        features={isChat ? ALL_FEATURES : UNTOUCHED_FEATURES}
        value={fields.text}
        onChange={(text) => set({ text })}
      />
      <Hint>{HINTS[fields.slot]}</Hint>
    </>
  )
}

/** Each tooltip of the message once, as if the pointer were on all of them. */
function HoverTexts({ fields: text, game }: PreviewProps<JsonValue>): ReactElement {
  const shown = spansOf(text).flatMap(({ style }) => {
    const hover = hoverOf(style, game.version)
    return hover?.action === 'show_text' ? [[JSON.stringify(hover.text), hover.text] as const] : []
  })
  return (
    <div className={css.hovers}>
      {Array.from(new Map(shown), ([key, tooltip]) => (
        <div key={key} className={css.tooltip}>
          <GameText text={tooltip} game={game} />
        </div>
      ))}
    </div>
  )
}

export function MessagePreview({
  fields: { slot, text },
  game,
}: PreviewProps<MessageFields>): ReactElement {
  return (
    <div className={css.screen}>
      {slot === 'chat' && <HoverTexts fields={text} game={game} />}
      <div className={css[slot]}>
        {slot === 'chat' ? (
          <ChatLine text={text} game={game} />
        ) : (
          <GameText text={text} game={game} />
        )}
      </div>
      <div className={css.hotbar} />
    </div>
  )
}
