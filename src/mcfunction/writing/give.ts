import { wordEdits, type CommandForm } from './commandForm'
import { sourceOf, type CommandSite } from './commandSite'
import { itemStackEdits, readItemFields, type ItemFields } from './itemStack'

export interface GiveFields extends ItemFields {
  readonly targets: string
  /** As written, since it may be a macro variable. Empty gives one. */
  readonly count: string
}

export type GiveForm = CommandForm<'give', GiveFields>

export function readGive(site: CommandSite): GiveForm | undefined {
  const [command, targets, item, count] = site.steps
  if (command?.name !== 'give' || !targets || !item) return undefined
  const stack = item.value
  if (typeof stack !== 'object' || stack.kind !== 'itemStack') return undefined
  const fields = readItemFields(site, stack)
  if (!fields) return undefined
  const tail = { start: item.end, end: (count ?? item).end }
  return {
    kind: 'give',
    fields: { ...fields, targets: sourceOf(site, targets), count: sourceOf(site, tail).trim() },
    editsFor: (next) => [
      ...wordEdits(site, targets, next.targets),
      ...itemStackEdits(site, stack, item.end, fields, next),
      ...wordEdits(site, tail, next.count && ` ${next.count}`),
    ],
  }
}
