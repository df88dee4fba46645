import type { BlockStates } from '../../src/game/gameFile'
import { atLeast, GAME_VERSIONS, type GameVersion } from '../../src/game/versions'
import { expand, patchLines } from './patchFile'
import { minecraftData, type SourceBlock } from './sources'
import { TABLE } from './table'

type States = Omit<BlockStates, 'blocks'>

/** The states of a version's blocks, with blocks that have the same states grouped. */
export function blockStates(version: GameVersion, blocks: ReadonlySet<string>): BlockStates[] {
  const { data } = TABLE[version]
  const known = new Map(minecraftData(data, 'blocks').map((block) => [block.name, statesOf(block)]))
  const patched = GAME_VERSIONS.filter((v) => TABLE[v].data === data && atLeast(version, v))
  for (const line of patched.flatMap((v) => patchLines(`blocks/${v}`))) applyLine(known, line)

  const groups = new Map<string, BlockStates>()
  for (const block of [...blocks].toSorted()) {
    const states = known.get(block)
    if (!states) throw new Error(`Give ${block} its states in patches/blocks/${version}.txt`)
    const key = JSON.stringify(states)
    const group = groups.get(key)
    groups.set(key, { ...states, blocks: group ? `${group.blocks} ${block}` : block })
  }
  return [...groups.values()]
}

/** State ids count through the values of the last property fastest. */
function statesOf(block: SourceBlock): States {
  const properties: [string, string[]][] = []
  const defaults: [string, string][] = []
  let offset = block.defaultState - block.minStateId
  for (const state of block.states.toReversed()) {
    const values = state.values?.map(String) ?? ['true', 'false']
    properties.unshift([state.name, values])
    defaults.unshift([state.name, values[offset % values.length] ?? ''])
    offset = Math.floor(offset / values.length)
  }
  return { properties: Object.fromEntries(properties), defaults: Object.fromEntries(defaults) }
}

/** The notation is described in docs/game-data.md. */
function applyLine(known: Map<string, States>, line: string): void {
  const [blocks = '', rule = ''] = line.split(' = ')
  const [model = '', ...extras] = rule.split(' ')
  for (const block of expand(blocks)) {
    const like = known.get(model.replace('*', block.slice(block.lastIndexOf('_') + 1)))
    if (!like) throw new Error(`No such block: ${line}`)
    const states = { properties: { ...like.properties }, defaults: { ...like.defaults } }
    for (const extra of extras) {
      const [name = '', ...values] = extra.split(/[=|]/)
      states.properties[name] = values
      states.defaults[name] = values[0] ?? ''
    }
    known.set(block, states)
  }
}
