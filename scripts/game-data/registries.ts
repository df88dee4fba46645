import { GAME_VERSIONS, type GameVersion } from '../../src/game/versions'
import { expand, patchLines } from './patchFile'
import { minecraftData, sandstoneLists, type Lists } from './sources'
import { TABLE } from './table'

/** Resource pack contents and the game's inner workings, which a data pack has no use for. */
const UNUSED = [
  /^(atlas|equipment|font|lang|model|sound|texture|translation_key|(block|item)_definition)$/,
  /^(activity|attribute_type|block_type|chunk_status|command_argument_type|creative_mode_tab)$/,
  /^(debug_subscription|decorated_pot_pattern|\w+_display|permission\w+|\w+_rpc_methods)$/,
  /^(memory_module|sensor|ticket|block_predicate|int_provider|test_\w+|worldgen\/\w+)_type$/,
]

/** Lists whose changes between versions the patches do not follow in full. */
const UNTRACKED = [
  /^(advancement|loot_table|post_effect|recipe|structure)$/,
  /^worldgen\/(\w*feature|noise|processor_list|template_pool)$/,
]

const FROM_MINECRAFT_DATA = [
  ['item', 'items'],
  ['block', 'blocks'],
  ['entity_type', 'entities'],
  ['particle_type', 'particles'],
  ['sound_event', 'sounds'],
] as const

/** A version's registries, split by whether they are known to be whole. */
export function registryLists(version: GameVersion): { exact: Lists; borrowed: Lists } {
  const { sandstone, experiments } = TABLE[version]
  const exact: Lists = new Map()
  const borrowed: Lists = new Map()
  for (const [name, ids] of allLists(version)) {
    if (UNUSED.some((pattern) => pattern.test(name))) continue
    const untracked = !sandstone && UNTRACKED.some((pattern) => pattern.test(name))
    const open = experiments && name.startsWith('tag/')
    ;(untracked || open ? borrowed : exact).set(name, ids)
  }
  return { exact, borrowed }
}

/** A version without a sandstone takes the next version's lists and undoes that version's patch. */
function allLists(version: GameVersion): Lists {
  const { sandstone, data } = TABLE[version]
  if (sandstone) return sandstoneLists(sandstone)
  const next = GAME_VERSIONS[GAME_VERSIONS.indexOf(version) + 1]
  if (!next) throw new Error(`The newest version, ${version}, needs a sandstone`)

  const lists = allLists(next)
  const patched = new Set<string>()
  for (const line of patchLines(`ids/${next}`)) {
    const [names = '', ...changes] = line.replaceAll(', ', ',').split(' ')
    for (const name of expand(names)) {
      undo(lists, name, changes)
      patched.add(name)
    }
  }
  for (const [name, file] of FROM_MINECRAFT_DATA) {
    if (patched.has(name)) continue
    const ids = new Set(minecraftData(data, file).map((entry) => entry.name))
    if (name === 'item')
      dropNamedAfter(
        lists,
        [...(lists.get(name) ?? [])].filter((id) => !ids.has(id)),
      )
    lists.set(name, ids)
  }
  return lists
}

/** The notation is described in docs/game-data.md. */
function undo(lists: Lists, name: string, changes: string[]): void {
  const ids = lists.get(name) ?? new Set<string>()
  const [first, oldName = ''] = changes
  if (first === 'new' || first === 'was') {
    if (!lists.delete(name)) throw new Error(`No such registry: ${name}`)
    if (first === 'was') lists.set(oldName, ids)
    return
  }
  for (const change of changes.flatMap(expand)) {
    const id = change.slice(1)
    const added = change.startsWith('~') ? id.slice(id.indexOf('.') + 1) : id
    if (!change.startsWith('-') && !ids.delete(added)) throw new Error(`No ${added} in ${name}`)
    if (!change.startsWith('+')) ids.add(id)
  }
  lists.set(name, ids)
}

/** Keeps the recipes and loot tables of items that came later out of the suggestions. */
function dropNamedAfter(lists: Lists, items: readonly string[]): void {
  const later = new Set(items)
  for (const name of ['advancement', 'loot_table', 'recipe']) {
    const ids = lists.get(name)
    for (const id of ids ?? []) {
      if (later.has(id.replace(/^.*\/|_from_.*$/g, ''))) ids?.delete(id)
    }
  }
}
