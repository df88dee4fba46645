import type { CommandSite } from './commandSite'
import { readGive, type GiveForm } from './give'
import { readMessage, type MessageForm } from './message'
import { readSign, type SignForm } from './sign'

export type AnyForm = MessageForm | GiveForm | SignForm

/** A new command is an edit of one of these, which every version reads. */
export const STARTERS = {
  tellraw: 'tellraw @a ""',
  title: 'title @a title ""',
  give: 'give @p minecraft:diamond_sword',
  setblock: 'setblock ~ ~ ~ minecraft:oak_sign[rotation=0]',
} as const

/** Undefined where the command has no form, or holds something that its form could not keep. */
export function formOf(site: CommandSite): AnyForm | undefined {
  return readMessage(site) ?? readGive(site) ?? readSign(site)
}
