// "Give items" and "repeatable": views of ordinary commands in an advancement's reward function.
import { toResourceId, type ResourceId } from '../game/resourceId'
import { appendCommands, prependCommand, withoutLine } from '../mcfunction/lineEdits'
import { fileRange, readLines, type Line } from '../mcfunction/lines'
import { Draft, type Edit } from '../pack/edit'
import type { Pack } from '../pack/pack'
import { applyTextEdits } from '../syntax/textEdit'
import { ensureOwnRewardFunction, ensureRewardFunction } from './rewards'

/** A `give @s` line. */
export interface GivenItem {
  readonly item: ResourceId
  /** Its components or NBT as written, which the form keeps. */
  readonly data: string
  readonly count: number
  readonly line: Line
}

const GIVE = /^give @s ([a-z0-9_.:/-]+)([[{].*[\]}])?(?: (\d+))?$/s
const REVOKE = /^advancement revoke @s only (\S+)$/

export function givenItems(text: string): GivenItem[] {
  return readLines(text).flatMap((line) => {
    const [, item, data = '', count = '1'] = GIVE.exec(line.text) ?? []
    return item ? [{ item: toResourceId(item), data, count: Number(count), line }] : []
  })
}

export function giveItem(pack: Pack, id: ResourceId, namespace: string, item: ResourceId): Edit {
  const draft = new Draft(pack)
  const path = ensureOwnRewardFunction(draft, id, namespace)
  const text = draft.file(path)?.text ?? ''
  return draft.write(path, appendCommands(text, [`give @s ${item} 1`])).toEdit('give an item')
}

/** `index` counts the `give` lines of the function at `path`. No change removes the line. */
export function changeGivenItem(
  pack: Pack,
  path: string,
  index: number,
  change?: Partial<Pick<GivenItem, 'item' | 'count'>>,
): Edit {
  const draft = new Draft(pack)
  const text = draft.file(path)?.text ?? ''
  const given = givenItems(text)[index]
  if (!given) return draft.toEdit('change a given item')
  if (!change) return draft.write(path, withoutLine(text, given.line)).toEdit('remove a given item')
  const { item, data, count, line } = { ...given, ...change }
  const range = fileRange(line, { start: 0, end: line.text.length })
  const changed = applyTextEdits(text, [{ ...range, text: `give @s ${item}${data} ${count}` }])
  const mergeKey = change.count === undefined ? undefined : `${path} count ${index}`
  return draft.write(path, changed).toEdit('change a given item', mergeKey)
}

function revokingLines(text: string, id: ResourceId): Line[] {
  return readLines(text).filter((line) => {
    const revoked = REVOKE.exec(line.text)?.[1]
    return revoked !== undefined && toResourceId(revoked) === id
  })
}

export function isRepeatable(text: string, id: ResourceId): boolean {
  return revokingLines(text, id).length > 0
}

export function setRepeatable(pack: Pack, id: ResourceId, namespace: string, isOn: boolean): Edit {
  const draft = new Draft(pack)
  // In a shared function, earning one of the others would wipe what is done of this one.
  const path = (isOn ? ensureOwnRewardFunction : ensureRewardFunction)(draft, id, namespace)
  const text = draft.file(path)?.text ?? ''
  const plain = revokingLines(text, id).reduceRight(withoutLine, text)
  // It goes first, so that no `return` above it can leave the advancement done.
  draft.write(path, isOn ? prependCommand(plain, `advancement revoke @s only ${id}`) : plain)
  return draft.toEdit(isOn ? 'make repeatable' : 'stop repeating')
}
