// A structure file, as the commands that would build it.
import { NbtCompound, NbtFile, NbtList, NbtType, type NbtTag } from 'deepslate/nbt'
import { toResourceId, type ResourceId } from '../../game/resourceId'
import { winningFile } from '../../pack/libraries'
import type { Pack } from '../../pack/pack'
import type { Vec3 } from '../world/geometry'
import { Verdict } from './verdict'

export interface Template {
  readonly size: Vec3
  readonly commands: readonly string[]
}

export const EMPTY_TEMPLATE: Template = { size: [1, 1, 1], commands: [] }

export function readTemplate(pack: Pack, id: ResourceId): Template {
  const source = winningFile(pack, 'structure', id)
  if (!source) {
    if (id === 'minecraft:empty' || id === 'packtest:empty') return EMPTY_TEMPLATE
    if (id.startsWith('minecraft:'))
      throw new Verdict('unsupported', `the game’s own structure ${id}`)
    throw new Verdict('failed', `The template ${id} is missing`)
  }
  const root = rootOf(source.file.bytes)
  if (!root?.hasList('size', NbtType.Int, 3))
    throw new Verdict('failed', `${source.path} is not a structure file`)
  if (root.has('palettes')) throw new Verdict('unsupported', 'a template with several palettes')
  const states = root.getList('palette', NbtType.Compound).map(stateText)
  const blocks = root.getList('blocks', NbtType.Compound).map((block) => {
    const state = states[block.getNumber('state')] ?? 'minecraft:air'
    if (/^minecraft:(air|structure_void)\[/.test(state)) return []
    return [`setblock ${offsetOf(block)} ${state}${block.get('nbt')?.toString() ?? ''}`]
  })
  const entities = root.getList('entities', NbtType.Compound).map((entity) => {
    const nbt = entity.getCompound('nbt')
    nbt.delete('UUID')
    return `summon ${nbt.getString('id')} ${offsetOf(entity)} ${nbt.toString()}`
  })
  return { size: vectorOf(root.get('size')), commands: blocks.flat().concat(entities) }
}

function rootOf(bytes: Uint8Array): NbtCompound | undefined {
  try {
    return NbtFile.read(bytes).root
  } catch {
    return undefined
  }
}

function vectorOf(tag: NbtTag | undefined): Vec3 {
  const at = (index: number): number => (tag instanceof NbtList ? tag.getNumber(index) : 0)
  return [at(0), at(1), at(2)]
}

function offsetOf(placed: NbtCompound): string {
  return vectorOf(placed.get('pos'))
    .map((axis) => `~${axis.toFixed(12)}`)
    .join(' ')
}

/** From 26.3 the keys are `id` and `properties`. */
function stateText(state: NbtCompound): string {
  const properties = state.get('Properties') ?? state.get('properties')
  const pairs =
    properties instanceof NbtCompound
      ? [...properties.keys()].map((key) => `${key}=${properties.getString(key)}`)
      : []
  return `${toResourceId(state.getString('Name') || state.getString('id'))}[${pairs.join(',')}]`
}
