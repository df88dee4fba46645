// Tests on the states of a block or fluid. Their keys and values follow the chosen block.
import type { BlockProperties, GameData } from '../../game/gameData'
import { childOf, type ValueNode } from '../../syntax/value'
import { field, map, object, string, union } from '../build'
import type { Field, Schema } from '../schema'

/** The game reads every state as text, numbers and `true` too. */
function stateTest(value: Schema, lowest: string): Schema {
  const between = object(
    field('min', 'At least', value, { usual: true }),
    field('max', 'At most', value, { usual: true }),
  )
  return union(
    { label: 'Exactly', schema: value },
    { label: 'Between', schema: { ...between, initial: { min: lowest } } },
  )
}

const anyStateTest = stateTest({ ...string(), initial: 'true' }, '1')
const anyStates = map('State', { ...string(), initial: 'waterlogged' }, anyStateTest)

function choices(values: readonly string[], lazy: boolean): Schema {
  return { kind: 'enum', values: values.map((value) => ({ value, label: value })), lazy }
}

function statesAmong(properties: BlockProperties, refusesOthers: boolean): Schema {
  const tests = new Map(
    Object.entries(properties).map(([name, values]) => [
      name,
      stateTest(choices(values, true), values[0] ?? ''),
    ]),
  )
  const keys = choices([...tests.keys()], !refusesOthers)
  return map('State', keys, (name) => tests.get(name) ?? anyStateTest)
}

/** Every state that any of the blocks has. Undefined for a tag or a block that is not known. */
function propertiesOf(blocks: ValueNode | undefined, game: GameData): BlockProperties | undefined {
  const merged = new Map<string, string[]>()
  const nodes = blocks?.type === 'array' && blocks.items.length > 0 ? blocks.items : [blocks]
  for (const node of nodes) {
    const properties = node?.type === 'string' ? game.blockProperties(node.value) : undefined
    if (!properties) return undefined
    for (const [name, values] of Object.entries(properties)) {
      merged.set(name, [...new Set([...(merged.get(name) ?? []), ...values])])
    }
  }
  return Object.fromEntries(merged)
}

/**
 * The states of the blocks under a sibling key. Where that key can only be one `block`, the game
 * refuses a state that the block lacks; among `blocks`, such a test loads and never passes.
 */
export function blockStates(key: 'block' | 'blocks'): Field['schema'] {
  return (siblings, game) => {
    const properties = propertiesOf(childOf(siblings, key), game)
    return properties ? statesAmong(properties, key === 'block') : anyStates
  }
}

export const BLOCK_STATE_HELP = 'Such as which way it faces, whether it is lit or how grown it is.'

export const fluidStates: Schema = statesAmong(
  { falling: ['true', 'false'], level: ['1', '2', '3', '4', '5', '6', '7', '8'] },
  false,
)
