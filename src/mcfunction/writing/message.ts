// `tellraw`, and the forms of `title` that take text.
import { isSame } from '../../syntax/inlineChanges'
import type { JsonValue } from '../../syntax/value'
import { wordEdits, type CommandForm } from './commandForm'
import { sourceOf, type CommandSite } from './commandSite'
import { readTextArgument, textArgumentChange } from './textValue'

const TITLE_SLOTS = ['title', 'subtitle', 'actionbar'] as const
export type MessageSlot = 'chat' | (typeof TITLE_SLOTS)[number]

export interface MessageFields {
  readonly targets: string
  readonly slot: MessageSlot
  readonly text: JsonValue
}

export type MessageForm = CommandForm<'message', MessageFields>

export function readMessage(site: CommandSite): MessageForm | undefined {
  const [command, targets, third] = site.steps
  const value = site.steps.at(-1)?.value
  const titleSlot = command?.name === 'title' && TITLE_SLOTS.find((each) => each === third?.name)
  const slot = command?.name === 'tellraw' ? 'chat' : titleSlot
  if (!slot || !command || !targets || !third) return undefined
  if (typeof value !== 'object' || value.kind !== 'data') return undefined
  const text = readTextArgument(site, value.root)
  if (text === undefined) return undefined
  const between = { start: targets.end, end: slot === 'chat' ? targets.end : third.end }
  return {
    kind: 'message',
    fields: { targets: sourceOf(site, targets), slot, text },
    editsFor: (next) => [
      ...wordEdits(site, command, next.slot === 'chat' ? 'tellraw' : 'title'),
      ...wordEdits(site, targets, next.targets),
      ...wordEdits(site, between, next.slot === 'chat' ? '' : ` ${next.slot}`),
      ...((!isSame(text, next.text) && textArgumentChange(site, next.text).edit(value.root)) || []),
    ],
  }
}
