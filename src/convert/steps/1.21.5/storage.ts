// Text in a storage cannot be told from other data for sure, so it is listed and left.
import type { Step } from '../../../mcfunction/command'
import { parseJson } from '../../../syntax/json'
import { entryOf, type ValueNode } from '../../../syntax/value'
import { isTextPlace, placesOnPath } from '../../nbt/places'
import type { CommandSite, ValueSite } from '../../rules'
import { Scalar } from '../../value/tree'

const CHANGE = 'text is JSON in a string before 1.21.5, and SNBT from then on'

function holds(node: ValueNode, test: (node: ValueNode) => boolean): boolean {
  if (test(node)) return true
  if (node.type === 'array') return node.items.some((item) => holds(item, test))
  return node.type === 'object' && node.entries.some(({ value }) => holds(value, test))
}

function isText(node: ValueNode): boolean {
  const isContent = (key: string): boolean => entryOf(node, key)?.value.type === 'string'
  return (
    ['text', 'translate', 'keybind', 'selector', 'nbt'].some(isContent) ||
    entryOf(entryOf(node, 'score')?.value, 'objective') !== undefined
  )
}

function isJsonText(node: ValueNode): boolean {
  if (node.type !== 'string' || !/^\s*[[{"]/.test(node.value)) return false
  const { root, errors } = parseJson(node.value)
  return !errors[0] && (root.type === 'string' || holds(root, isText))
}

function storageRule(test: (node: ValueNode) => boolean): (site: ValueSite) => void {
  return (site) => {
    const raw = site.value instanceof Scalar ? site.value.raw : undefined
    if (raw === '$(text)' || raw === '$(CustomName)')
      site.note(
        `If ${raw} comes from an entity or a block, it has changed: ${CHANGE}, where plain text comes without quotes.`,
      )
    else if (holds(site.node, test))
      site.note(
        `Stored data is not converted. This looks like text, and ${CHANGE}. Rewrite it if it is shown or copied as text.`,
      )
  }
}

export const storageUp = storageRule(isJsonText)
export const storageDown = storageRule(isText)

/** Text that passes between the game's NBT and a pack's own data. */
export function noteCopiedText(site: CommandSite, steps: readonly Step[]): void {
  const paths = steps.filter(({ node }) => node.parser === 'minecraft:nbt_path')
  const { from } = site.move
  const texts = paths.filter((path) => isTextPlace(placesOnPath(steps, path, from).at(-1), from))
  if (paths.length === 2 && texts.length === 1)
    site.note(`This copies text to or from other data, and ${CHANGE}. Check the other side.`)
}
