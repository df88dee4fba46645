import { shortId } from '../../game/resourceId'
import { atLeast, inSpan } from '../../game/versions'
import { any, intRange } from '../../schema/build'
import {
  fieldWithId,
  schemaWithId,
  TRANSIENT_COMPONENTS,
} from '../../schema/definitions/components/maps'
import {
  COMPONENT_PREDICATES,
  componentPredicates,
  COMPONENTS,
} from '../../schema/definitions/itemsAndText'
import { resolve, schemaOfEntry } from '../../schema/resolve'
import type { Field, Schema } from '../../schema/schema'
import type { ComponentTerm, IdValue, ItemPredicateValue, ItemStackValue } from '../command'
import type { CommandReader } from '../reader'
import { readFreeNbt, readSnbt } from './data'
import { readId } from './ids'
import { findNbtUses, NBT_COMPONENT } from './nbtUses'

/** The NBT after an item in 1.20.4. Later versions refuse it, as 1.20.4 refuses components. */
function readItemNbt(reader: CommandReader): ItemStackValue['nbt'] {
  const hasComponents = atLeast(reader.game.version, '1.20.6')
  if (!hasComponents && reader.peek() === '[') {
    reader.fail(
      'old-syntax',
      'Components in [ ] came with 1.20.5. In 1.20.4 an item takes NBT in { }.',
    )
  }
  if (reader.peek() !== '{') return undefined
  const nbt = readFreeNbt(reader, 'define')
  if (hasComponents) {
    reader.report(
      'old-syntax',
      'From 1.20.5 an item takes components in place of NBT, as in stick[custom_data={a:1}].',
      nbt,
    )
  }
  return nbt
}

export function readItemStack(reader: CommandReader): ItemStackValue {
  const item = readId(reader, { kind: 'item' })
  const nbt = readItemNbt(reader)
  const components: ComponentTerm[] = []
  if (!nbt && reader.take('[')) {
    const given = new Set<string>()
    for (reader.skipBlanks(); reader.peek() !== ']'; reader.skipBlanks()) {
      const term = readTerm(reader, false)
      if (given.has(term.component.id)) {
        reader.report(
          'duplicate-key',
          `${shortId(term.component.id)} is given twice.`,
          term.component,
        )
      }
      given.add(term.component.id)
      components.push(term)
      if (!reader.take(',')) break
    }
    reader.expect(']', ',')
  }
  return { kind: 'itemStack', item, components, nbt }
}

export function readItemPredicate(reader: CommandReader): ItemPredicateValue {
  const isAny = atLeast(reader.game.version, '1.20.6') && reader.take('*')
  const item = isAny ? undefined : readId(reader, { kind: 'item', withTags: true })
  const nbt = readItemNbt(reader)
  const tests: ComponentTerm[][] = []
  if (!nbt && reader.take('[')) {
    reader.skipBlanks()
    for (let hasMore = reader.peek() !== ']'; hasMore; hasMore = reader.take(',')) {
      const terms = [readTerm(reader, true)]
      while (reader.take('|')) terms.push(readTerm(reader, true))
      tests.push(terms)
    }
    reader.expect(']', ',', '|')
  }
  return { kind: 'itemPredicate', item, tests, nbt }
}

function readTerm(reader: CommandReader, isTest: boolean): ComponentTerm {
  reader.skipBlanks()
  const start = reader.at
  const isNegated = (isTest || atLeast(reader.game.version, '1.21.1')) && reader.take('!')
  reader.skipBlanks()
  const component = readComponentId(reader, isTest, isNegated)
  reader.skipBlanks()
  let operator: ComponentTerm['operator']
  if (isTest) operator = reader.take('=') ? '=' : reader.take('~') ? '~' : undefined
  else if (!isNegated) {
    reader.expect('=')
    operator = '='
  }
  const schema = schemaOfTerm(reader, component, isTest, operator)
  const value = operator && readSnbt(reader, schema)
  if (value && NBT_COMPONENT.test(component.id))
    findNbtUses(reader, value, isTest ? 'read' : 'define')
  const end = value?.end ?? component.end
  reader.skipBlanks()
  return { component, isNegated, operator, value, start, end }
}

function readComponentId(reader: CommandReader, isTest: boolean, isNegated: boolean): IdValue {
  const start = reader.at
  try {
    return readId(reader, { kind: undefined })
  } finally {
    const offer = (fields: readonly Field[], suffix: string): void => {
      const usable = fields.filter((field) => inSpan(reader.game.version, field))
      reader.offer(start, {
        words: usable.map(({ key, label }) => ({ value: key + suffix, help: label })),
        type: 'property',
      })
    }
    if (reader.isOffering) offer(COMPONENTS, isNegated ? '' : '=')
    if (reader.isOffering && isTest) offer([COUNT, ...COMPONENT_PREDICATES], '~')
  }
}

const COUNT: Field = { key: 'count', label: 'How many are in the stack', schema: intRange }

function schemaOfTerm(
  reader: CommandReader,
  component: IdValue,
  isTest: boolean,
  operator: ComponentTerm['operator'],
): Schema {
  const { game } = reader
  const { id, start, end } = component
  if (isTest && id === 'minecraft:count') return intRange
  if (TRANSIENT_COMPONENTS.includes(shortId(id))) {
    reader.report('unknown-value', 'Only the game itself sets this component.', component)
  }
  const testsPresence =
    atLeast(game.version, '1.21.11') && !fieldWithId(COMPONENT_PREDICATES, id, game)
  reader.use({
    start,
    end,
    id,
    kind:
      operator === '~' && !testsPresence ? 'data_component_predicate_type' : 'data_component_type',
  })
  if (operator !== '~') return schemaWithId(COMPONENTS, id, game)
  const predicates = resolve(componentPredicates, game.version)
  return predicates.kind === 'map' ? schemaOfEntry(predicates, id, game) : any
}
