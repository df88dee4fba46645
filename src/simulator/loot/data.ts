// Loot functions that write an item's components or NBT.
import { shortId, toResourceId } from '../../game/resourceId'
import { childOf, stringAt } from '../../syntax/value'
import { componentOfBlock } from '../items/blockItems'
import { freeNbtOf } from '../items/canonical'
import { applyPatch, componentOf, hasComponents, setComponent } from '../items/stack'
import { getPath, insertPath, mergePath, setPath } from '../nbt/path'
import {
  compoundIn,
  compoundOf,
  copyCompound,
  mergeInto,
  numberTag,
  type Compound,
  type Tag,
} from '../nbt/tag'
import { FAILED, notSimulated } from '../outcome'
import { blockIn } from '../predicates/blockFacts'
import { Blocks } from '../world/blocks'
import { entityNbt } from '../world/entityNbt'
import { blockAt } from '../world/geometry'
import { oldNbt, setFields, type Change, type LootFunctions } from './change'
import { entityNamed } from './context'
import { idAt, idsOf, listOf, numberAt, pathAt } from './reading'

function changeData({ world, stack }: Change, change: (data: Compound) => void): void {
  if (!hasComponents(world)) return change(oldNbt(stack))
  const data = copyCompound(compoundIn(componentOf(world, stack, 'custom_data')))
  change(data)
  setComponent(world, stack, 'custom_data', data.size > 0 ? data : undefined)
}

function setData(change: Change): void {
  const written = childOf(change.node, 'tag')
  if (written)
    changeData(change, (data) => mergeInto(data, compoundIn(freeNbtOf(change.world.game, written))))
}

function sourceNbt({ world, context, node }: Change): Compound | undefined {
  const source = childOf(node, 'source')
  if (childOf(source, 'source')) return world.storage.get(idAt(source, 'source'))
  const name = stringAt(source) ?? stringAt(source, 'target')
  if (name === 'block_entity')
    return context.hasBlock
      ? world.part(Blocks).nbt(context.dimension, blockAt(context.origin))
      : undefined
  const entity = entityNamed(context, name)
  return entity && entityNbt(world, entity)
}

function copyData(change: Change): void {
  const { world, node } = change
  const from = sourceNbt(change)
  if (!from) return
  changeData(change, (data) => {
    for (const step of listOf(childOf(node, 'ops'))) {
      const found = getPath(world, pathAt(world, step, 'source'), from)
      const [last, target, how] = [
        found.at(-1),
        pathAt(world, step, 'target'),
        stringAt(step, 'op'),
      ]
      if (last === undefined) continue
      try {
        if (how === 'replace') setPath(world, target, data, last)
        else if (how === 'merge') mergePath(world, target, data, found)
        else insertPath(world, target, data, -1, found)
      } catch (thrown) {
        // The game passes over a copy that cannot be made.
        if (thrown !== FAILED) throw thrown
      }
    }
  })
}

export const DATA: LootFunctions = {
  set_components: ({ world, node, stack }) => applyPatch(world, stack, childOf(node, 'components')),
  set_nbt: setData,
  set_custom_data: setData,
  copy_nbt: copyData,
  copy_custom_data: copyData,
  copy_components({ world, context, node, stack }) {
    const { tool, hasBlock, dimension, origin } = context
    const source = stringAt(node, 'source')
    const block = hasBlock ? world.part(Blocks).get(dimension, blockAt(origin)) : undefined
    const read = (id: string): Tag | undefined => {
      if (source === 'tool') return tool && componentOf(world, tool, id)
      if (source === 'block_entity') return block && componentOfBlock(world, block, shortId(id))
      return notSimulated('copying the components of an entity')
    }
    const include = childOf(node, 'include') ?? notSimulated('copying all components')
    const excluded = idsOf(world, 'data_component_type', childOf(node, 'exclude'))
    for (const id of idsOf(world, 'data_component_type', include)) {
      const value = excluded.includes(id) ? undefined : read(id)
      if (value !== undefined) setComponent(world, stack, id, value)
    }
  },
  copy_state(change) {
    const { world, context, node, stack } = change
    if (!context.hasBlock) return
    const { stateOf } = blockIn(world, context.dimension, blockAt(context.origin))
    const names = listOf(childOf(node, 'properties')).map((name) => stringAt(name) ?? '')
    const states = Object.fromEntries(names.map((name) => [name, stateOf(name)]))
    if (hasComponents(world)) setFields(change, 'block_state', states)
    else mergeInto(oldNbt(stack, 'BlockStateTag'), compoundOf(states))
  },
  set_loot_table({ world, node, stack }) {
    const table = toResourceId(stringAt(node, 'name') ?? stringAt(node, 'loot_table_id') ?? '')
    const number = numberAt(node, 'seed')
    const seed = number ? numberTag('long', number) : undefined
    if (hasComponents(world))
      setComponent(world, stack, 'container_loot', compoundOf({ loot_table: table, seed }))
    else
      mergeInto(
        oldNbt(stack, 'BlockEntityTag'),
        compoundOf({ id: idAt(node, 'type'), LootTable: table, LootTableSeed: seed }),
      )
  },
}
