// Creating and changing a custom item, so that its give function and its recipe make the same thing.
import type { GameData } from '../game/gameData'
import { idAsWords, shortId, toResourceId, type ResourceId } from '../game/resourceId'
import { atLeast } from '../game/versions'
import { editedFile } from '../mcfunction/writing/commandSite'
import type { GiveFields } from '../mcfunction/writing/give'
import { Draft, EditError, type Edit } from '../pack/edit'
import { jsonOf } from '../pack/jsonFile'
import type { Pack } from '../pack/pack'
import { pathFor } from '../pack/resources'
import { isSame, snbtNotation, valueChange } from '../syntax/inlineChanges'
import { formatSnbt } from '../syntax/snbtFormat'
import { applyTextEdits, type TextEdit } from '../syntax/textEdit'
import { childOf, isJsonObject, toJsonValue } from '../syntax/value'
import type { JsonObject, JsonValue, ValueNode } from '../syntax/value'
import { patchesTo, withKeys } from '../syntax/valueEdits'
import { componentsOf, craftingOf, keyOf, MARK, readGiveCommand, REVOKE } from './customItem'
import type { GiveCommand } from './customItem'
import { simpleRecipe } from './grid'

/** Stands in for a result before 1.20.5, since nothing else in the game makes one. */
const BOOK = 'minecraft:knowledge_book'
const CUSTOM_DATA = 'minecraft:custom_data'

export function givePathOf(pack: Pack, id: ResourceId): string {
  return pathFor(pack, 'function', `${id}/give`)
}

/** A named item with a give function, a recipe, and a function that runs when it is crafted. */
export function createCustomItem(pack: Pack, game: GameData, id: ResourceId): Edit {
  const draft = new Draft(pack)
  const data = formatSnbt({ [MARK]: id }, game.version)
  const details = atLeast(game.version, '1.20.6') ? `[custom_data=${data}]` : data
  const text = `# Gives this custom item to the player who runs it.\ngive @s minecraft:emerald${details}\n`
  draft.create('function', `${id}/give`, text)
  setFields(draft, game, id, { name: { text: idAsWords(id), italic: false } })
  addCrafting(draft, game, id)
  return draft.toEdit('add custom item')
}

/** The copy has a mark of its own, so that commands can tell the two apart. */
export function duplicateCustomItem(
  pack: Pack,
  game: GameData,
  id: ResourceId,
  copy: ResourceId,
): Edit {
  const draft = new Draft(pack)
  const { site, markNode } = giveIn(draft, game, id)
  const remark = { start: markNode.start, end: markNode.end, text: formatSnbt(copy, game.version) }
  draft.create('function', `${copy}/give`, editedFile(site, [remark]).file)
  const found = craftingOf(pack, id)
  const [recipe, crafted] = [found.recipe, found.function].map((path) => pack.files.get(path ?? ''))
  if (recipe) {
    addCrafting(draft, game, copy)
    const path = pathFor(pack, 'recipe', copy)
    copyToRecipe(draft.put(path, recipe), game, copy, path)
  }
  if (recipe && crafted) {
    const text = crafted.text
      .replace(REVOKE, (_, command: string) => command + copy)
      .replaceAll(`function ${id}/give`, `function ${copy}/give`)
    draft.write(pathFor(pack, 'function', `${copy}/crafted`), text)
  }
  return draft.toEdit('duplicate custom item')
}

export function editCustomItem(
  pack: Pack,
  game: GameData,
  id: ResourceId,
  changes: Partial<GiveFields>,
): Edit {
  const draft = new Draft(pack)
  setFields(draft, game, id, changes)
  copyToRecipe(draft, game, id, craftingOf(pack, id).recipe)
  const typed = ['name', 'lore', 'count'].find((key) => key in changes)
  return draft.toEdit('edit custom item', typed && `${id} ${typed}`)
}

/** `components` is all of them, as `componentsOf` gives them. The mark is always kept. */
export function setItemComponents(
  pack: Pack,
  game: GameData,
  id: ResourceId,
  components: JsonObject,
): Edit {
  const draft = new Draft(pack)
  rewriteGive(draft, game, id, (give) => {
    const data = components[CUSTOM_DATA]
    const own = isJsonObject(data) ? data : {}
    const marked = typeof own[MARK] === 'string' ? own : { ...own, [MARK]: give.markNode.value }
    return [componentListEdit(give, { ...components, [CUSTOM_DATA]: marked })]
  })
  copyToRecipe(draft, game, id, craftingOf(pack, id).recipe)
  return draft.toEdit('edit custom item')
}

export function makeCraftable(pack: Pack, game: GameData, id: ResourceId): Edit {
  const draft = new Draft(pack)
  addCrafting(draft, game, id)
  return draft.toEdit('add recipe')
}

export function removeCrafting(pack: Pack, id: ResourceId): Edit {
  const draft = new Draft(pack)
  const { function: crafted, advancement, recipe } = craftingOf(pack, id)
  for (const path of [crafted, advancement, recipe]) if (path) draft.put(path, undefined)
  return draft.toEdit('remove recipe')
}

export function deleteCustomItem(pack: Pack, id: ResourceId): Edit {
  return new Draft(pack)
    .include(removeCrafting(pack, id))
    .put(givePathOf(pack, id), undefined)
    .toEdit('delete custom item')
}

/** Whether the recipe makes something else than the give function gives, after an edit by hand. */
export function isRecipeStale(pack: Pack, game: GameData, id: ResourceId): boolean {
  const file = pack.files.get(craftingOf(pack, id).recipe ?? '')
  const give = readGiveCommand(pack.files.get(givePathOf(pack, id))?.text ?? '', game)
  if (!file || !give) return false
  const result = childOf(jsonOf(file).root, 'result')
  return patchesTo(result, resultOf(give, result), []).length > 0
}

function giveIn(draft: Draft, game: GameData, id: ResourceId): GiveCommand {
  const give = readGiveCommand(draft.file(givePathOf(draft.pack, id))?.text ?? '', game)
  if (!give) throw new EditError(`${id}/give has no give command that can be read. Fix it first.`)
  return give
}

function rewriteGive(
  draft: Draft,
  game: GameData,
  id: ResourceId,
  editsOf: (give: GiveCommand) => readonly TextEdit[],
): void {
  const give = giveIn(draft, game, id)
  const { file } = editedFile(give.site, editsOf(give))
  if (!readGiveCommand(file, game)) {
    throw new EditError('The game could not read the item with that change, so it was not made.')
  }
  draft.write(givePathOf(draft.pack, id), file)
}

function setFields(
  draft: Draft,
  game: GameData,
  id: ResourceId,
  changes: Partial<GiveFields>,
): void {
  rewriteGive(draft, game, id, ({ form }) => form.editsFor({ ...form.fields, ...changes }))
}

/** Values that stay the same keep their text, and so their NBT types. */
function componentListEdit(give: GiveCommand, after: JsonObject): TextEdit {
  const { site, stack, end } = give
  const { version } = site.game
  const before = componentsOf(give)
  const terms = Object.entries(after).flatMap(([key, value]) => {
    if (value === undefined) return []
    const name = key.startsWith('!') ? `!${shortId(key.slice(1))}` : shortId(key)
    const term = stack.components.find((each) => keyOf(each) === name)
    if (name.startsWith('!')) return name
    if (!term?.value) return `${name}=${formatSnbt(value, version)}`
    const change = valueChange(value, site.text, snbtNotation(version))
    const edits = isSame(before[key] ?? null, value) ? [] : (change.edit(term.value) ?? [])
    return applyTextEdits(site.text.slice(0, term.end), edits).slice(term.start)
  })
  return { start: stack.item.end, end, text: `[${terms.join(',')}]` }
}

function addCrafting(draft: Draft, game: GameData, id: ResourceId): void {
  const { version } = game
  const { item } = giveIn(draft, game, id).form.fields
  const found = craftingOf(draft.pack, id)
  const recipe = draft.create('recipe', id, simpleRecipe(toResourceId(item), BOOK, version))
  copyToRecipe(draft, game, id, recipe)
  const conditions = { [atLeast(version, '26.3') ? 'recipes' : 'recipe_id']: id }
  if (!found.advancement) {
    draft.create('advancement', id, {
      criteria: { crafted: { trigger: 'minecraft:recipe_crafted', conditions } },
      rewards: { function: `${id}/crafted` },
    })
  }
  if (found.function) return
  const swap = [
    '# A recipe cannot give NBT in this version, so it makes a book that is swapped here.',
    `clear @s ${BOOK} 1`,
    `function ${id}/give`,
  ]
  const lines = [
    '# Runs as the player, each time they craft the item.',
    `advancement revoke @s only ${id}`,
    ...(atLeast(version, '1.20.6') ? [] : swap),
  ]
  draft.create('function', `${id}/crafted`, `${lines.join('\n')}\n`)
}

function copyToRecipe(draft: Draft, game: GameData, id: ResourceId, path?: string): void {
  const file = draft.file(path ?? '')
  if (!path || !file) return
  const result = childOf(jsonOf(file).root, 'result')
  draft.patch(path, ...patchesTo(result, resultOf(giveIn(draft, game, id), result), ['result']))
}

function resultOf(give: GiveCommand, old: ValueNode | undefined): JsonValue {
  const { site, form, stack } = give
  if (!atLeast(site.game.version, '1.20.6')) return { item: BOOK }
  const before = old && toJsonValue(old)
  const kept = isJsonObject(before) ? before : {}
  const count = Number(form.fields.count || 1)
  const data = stack.components.find((term) => keyOf(term) === 'custom_data')?.value
  // JSON has no NBT types, and items whose numbers differ in type do not stack.
  const isTyped = data && hasNumber(data) && atLeast(site.game.version, '1.21.1')
  return withKeys(kept, {
    id: toResourceId(form.fields.item),
    count: count === 1 && kept.count === undefined ? undefined : count,
    components: {
      ...componentsOf(give),
      ...(isTyped && { [CUSTOM_DATA]: site.text.slice(data.start, data.end) }),
    },
  })
}

function hasNumber(node: ValueNode): boolean {
  if (node.type === 'array') return node.items.some(hasNumber)
  if (node.type === 'object') return node.entries.some(({ value }) => hasNumber(value))
  return node.type === 'number'
}
