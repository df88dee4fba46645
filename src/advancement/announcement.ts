import type { JsonValue } from '../syntax/value'
import type { Display } from './summary'

/** The text component that the chat shows when a player finishes an advancement. */
export function announcementOf(
  { title = '', frame }: Pick<Display, 'title' | 'frame'>,
  player: string,
): JsonValue {
  const color = frame === 'challenge' ? 'dark_purple' : 'green'
  return {
    translate: `chat.type.advancement.${frame}`,
    with: [player, { translate: 'chat.square_brackets', with: [title], color }],
  }
}
