import { childOf, type Entry, type StringNode } from '../../../syntax/value'
import type { Problem } from '../../../syntax/problem'
import { computed, list, map, required, string } from '../../build'
import type { Case, Schema } from '../../schema'
import { invalid, stringRule, type Rule } from '../rules'
import { craftingTab, group, ingredient, plainIngredient, result, toast } from './parts'

const SIDE = 3

const row: Schema = {
  ...string(),
  initial: '#',
  rule: stringRule(
    ({ length }) => length >= 1 && length <= SIDE,
    `The game refuses this row: it takes 1 to ${SIDE} symbols, with a space for an empty slot.`,
  ),
}

const symbol: Schema = {
  ...string(),
  initial: '#',
  rule: stringRule(
    (text) => text.length === 1 && text !== ' ',
    'The game refuses this symbol: it takes one character, other than a space.',
  ),
}

const key = computed((version) => ({
  ...map('Symbol', symbol, ingredient),
  initial: { '#': plainIngredient('minecraft:stone', version) },
}))

function unevenRow(rows: readonly StringNode[]): Problem | undefined {
  const width = rows[0]?.value.length
  const uneven = rows.find(({ value }) => value.length !== width)
  const message = `The game refuses rows of different widths, and the first has ${width}. Fill an empty slot with a space.`
  return uneven && invalid(uneven, message)
}

function unmatchedSymbol(rows: readonly StringNode[], keys: readonly Entry[]): Problem | undefined {
  const defined = new Set([' ', ...keys.map((entry) => entry.key.value)])
  for (const each of rows) {
    const stray = each.value.split('').find((letter) => !defined.has(letter))
    if (stray) return invalid(each, `"${stray}" is not in "key", so the game refuses this recipe.`)
  }
  const unused = keys.find(
    ({ key: { value } }) => value.length === 1 && !rows.some((each) => each.value.includes(value)),
  )?.key
  const message = `"${unused?.value}" is not in the pattern, so the game refuses this recipe.`
  return unused && invalid(unused, message)
}

const patternMatchesKey: Rule = (node) => {
  const [pattern, symbols] = [childOf(node, 'pattern'), childOf(node, 'key')]
  if (pattern?.type !== 'array' || symbols?.type !== 'object') return undefined
  const rows = pattern.items.filter((item) => item.type === 'string')
  if (rows.length === 0 || rows.length < pattern.items.length) return undefined
  const blank = rows.every(({ value }) => value.trim() === '')
    ? invalid(pattern, 'The pattern has no ingredient, so nothing can be crafted with it.')
    : undefined
  return unevenRow(rows) ?? blank ?? unmatchedSymbol(rows, symbols.entries)
}

export const SHAPED: Case = {
  name: 'crafting_shaped',
  label: 'Crafting, in a shape',
  help: 'The ingredients must lie as in the pattern, or its mirror image.',
  fields: [
    required('pattern', 'Pattern', list('Row', row, { minItems: 1, maxItems: SIDE }), {
      help: 'One symbol for each slot, and a space for an empty one.',
    }),
    required('key', 'Ingredients', key, { help: 'What each symbol of the pattern stands for.' }),
    result(),
    craftingTab,
    group,
    { ...toast, since: undefined },
  ],
  rule: patternMatchesKey,
}
