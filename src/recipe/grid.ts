// A crafting recipe as the nine slots of a crafting table.
import { pathOf, shortId, toResourceId } from '../game/resourceId'
import { atLeast, type GameVersion } from '../game/versions'
import type { JsonPatch } from '../syntax/jsonPatch'
import { childOf, stringAt, toJsonValue, type JsonValue, type ValueNode } from '../syntax/value'
import { patchesTo } from '../syntax/valueEdits'

/** The items and `#tags` that a slot accepts, with their namespaces. None is an empty slot. */
export type Ingredient = readonly string[]

export interface Grid {
  readonly isShaped: boolean
  /** Nine, row by row. */
  readonly slots: readonly Ingredient[]
}

const SIDE = 3
const LINES = [0, 1, 2]
const LETTERS = 'ABCDEFGHIJKLMNOPQRSTUVWXYZ'

function nineSlots(at: (index: number) => Ingredient | undefined): Ingredient[] {
  return Array.from({ length: SIDE * SIDE }, (_, index) => at(index) ?? [])
}

/** From 1.21.2 an ingredient is a plain id, and a list of them cannot hold a tag. */
export function takesTagAmongOthers(version: GameVersion): boolean {
  return !atLeast(version, '1.21.3')
}

function readChoice(node: ValueNode, version: GameVersion): string | undefined {
  if (atLeast(version, '1.21.3')) {
    if (node.type !== 'string') return undefined
    const { value } = node
    return value.startsWith('#') ? `#${toResourceId(value.slice(1))}` : toResourceId(value)
  }
  // More keys are a mod's, and a slot could not keep them.
  if (node.type !== 'object' || node.entries.length !== 1) return undefined
  const [item, tag] = [stringAt(node, 'item'), stringAt(node, 'tag')]
  return item === undefined ? tag && `#${toResourceId(tag)}` : toResourceId(item)
}

function readIngredient(node: ValueNode | undefined, version: GameVersion): Ingredient | undefined {
  if (!node) return undefined
  const nodes = node.type === 'array' ? node.items : [node]
  const choices = nodes.map((each) => readChoice(each, version))
  return choices.length > 0 && choices.every((each) => each !== undefined) ? choices : undefined
}

function ingredientJson(ingredient: Ingredient, version: GameVersion): JsonValue {
  const choices = ingredient.map((choice): JsonValue => {
    if (atLeast(version, '1.21.3')) return choice
    return choice.startsWith('#') ? { tag: choice.slice(1) } : { item: choice }
  })
  return choices.length === 1 ? (choices[0] ?? null) : choices
}

/** Undefined for another type of recipe, and for one that the slots could not show in full. */
export function readGrid(recipe: ValueNode | undefined, version: GameVersion): Grid | undefined {
  const type = shortId(stringAt(recipe, 'type') ?? '')
  if (type === 'crafting_shapeless') {
    const list = childOf(recipe, 'ingredients')
    if (list?.type !== 'array' || list.items.length > SIDE * SIDE) return undefined
    const read = list.items.map((item) => readIngredient(item, version))
    return read.includes(undefined)
      ? undefined
      : { isShaped: false, slots: nineSlots((index) => read[index]) }
  }
  const pattern = childOf(recipe, 'pattern')
  if (type !== 'crafting_shaped' || pattern?.type !== 'array') return undefined
  const rows = pattern.items.map((row) => stringAt(row))
  if (rows.length > SIDE || rows.some((row) => row === undefined || row.length > SIDE)) {
    return undefined
  }
  const read = Array.from({ length: SIDE * SIDE }, (_, index) => {
    const letter = rows[Math.floor(index / SIDE)]?.[index % SIDE] ?? ' '
    return letter === ' ' ? [] : readIngredient(childOf(childOf(recipe, 'key'), letter), version)
  })
  return read.includes(undefined)
    ? undefined
    : { isShaped: true, slots: nineSlots((index) => read[index]) }
}

export function isEmptyGrid({ slots }: Grid): boolean {
  return slots.every((slot) => slot.length === 0)
}

/** What the game matches: a shape without its empty margins, or else one row of ingredients. */
function rowsOf({ isShaped, slots }: Grid): Ingredient[][] {
  if (!isShaped) return [slots.filter((slot) => slot.length > 0)]
  const at = (row: number, column: number): Ingredient => slots[row * SIDE + column] ?? []
  const span = (isUsed: (line: number) => boolean): number[] =>
    LINES.slice(LINES.findIndex(isUsed), LINES.findLastIndex(isUsed) + 1)
  const columns = span((column) => LINES.some((row) => at(row, column).length > 0))
  return span((row) => LINES.some((column) => at(row, column).length > 0)).map((row) =>
    columns.map((column) => at(row, column)),
  )
}

/** Whether they are the same recipe, wherever on the table each stands. */
export function craftsAlike(a: Grid, b: Grid): boolean {
  return a.isShaped === b.isShaped && JSON.stringify(rowsOf(a)) === JSON.stringify(rowsOf(b))
}

interface Written {
  readonly letter?: string
  readonly value: JsonValue
}

/** How the file spells each ingredient now, so that those that stay keep their letter and text. */
function spellings(recipe: ValueNode, version: GameVersion): Map<string, Written> {
  const [key, list] = [childOf(recipe, 'key'), childOf(recipe, 'ingredients')]
  const found = [
    ...(list?.type === 'array' ? list.items.map((node) => ({ letter: undefined, node })) : []),
    ...(key?.type === 'object' ? key.entries : []).map((entry) => ({
      letter: /^\S$/.test(entry.key.value) ? entry.key.value : undefined,
      node: entry.value,
    })),
  ]
  return new Map(
    found.map(({ letter, node }) => [
      readIngredient(node, version)?.join() ?? '',
      { letter, value: toJsonValue(node) },
    ]),
  )
}

/** The patches that make a recipe's file hold the grid, which must not be empty. */
export function gridPatches(recipe: ValueNode, grid: Grid, version: GameVersion): JsonPatch[] {
  const before = readGrid(recipe, version)
  if (before && craftsAlike(before, grid)) return []
  const known = spellings(recipe, version)
  const valueOf = (slot: Ingredient): JsonValue =>
    known.get(slot.join())?.value ?? ingredientJson(slot, version)
  const rows = rowsOf(grid)
  const used = rows.flat().filter((slot) => slot.length > 0)
  const fields: Record<string, JsonValue | undefined> = {}
  if (grid.isShaped) {
    const letters = new Map(used.map((slot) => [slot.join(), known.get(slot.join())?.letter]))
    for (const [name, letter] of letters) {
      if (!letter) letters.set(name, freeLetter(name, [...letters.values()]))
    }
    const letterOf = (slot: Ingredient): string => letters.get(slot.join()) ?? ' '
    fields.pattern = rows.map((row) => row.map(letterOf).join(''))
    fields.key = Object.fromEntries(used.map((slot) => [letterOf(slot), valueOf(slot)]))
  } else fields.ingredients = used.map(valueOf)
  if (before?.isShaped !== grid.isShaped) {
    fields.type = `minecraft:crafting_${grid.isShaped ? 'shaped' : 'shapeless'}`
    for (const key of ['pattern', 'key', 'ingredients']) fields[key] ??= undefined
    // Until 26.1 only a shaped recipe has it.
    if (!grid.isShaped && !atLeast(version, '26.1')) fields.show_notification = undefined
  }
  return Object.entries(fields).flatMap(([key, value]) =>
    patchesTo(childOf(recipe, key), value, [key]),
  )
}

/** A letter of the item's own name where one is free, so that the pattern can be read. */
function freeLetter(name: string, taken: readonly (string | undefined)[]): string | undefined {
  const candidates = (pathOf(name).toUpperCase() + LETTERS).match(/[A-Z]/g)
  return candidates?.find((letter) => !taken.includes(letter))
}

/** Where a crafting recipe names the item that it makes. */
export function resultItemPath(recipe: ValueNode | undefined, version: GameVersion): string[] {
  if (childOf(recipe, 'result')?.type === 'string') return ['result']
  return ['result', atLeast(version, '1.20.6') ? 'id' : 'item']
}

/** A shaped recipe that turns one item into another. */
export function simpleRecipe(from: string, to: string, version: GameVersion): JsonValue {
  const letter = freeLetter(from, []) ?? 'X'
  return {
    type: 'minecraft:crafting_shaped',
    pattern: [letter],
    key: { [letter]: ingredientJson([from], version) },
    result: atLeast(version, '1.20.6') ? { id: to } : { item: to },
  }
}
