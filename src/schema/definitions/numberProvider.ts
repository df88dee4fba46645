// Numbers that the game works out as it runs. From 26.3, whole numbers and decimals are two kinds.
import { atLeast } from '../../game/versions'
import { childOf, type ValueNode } from '../../syntax/value'
import {
  computed,
  dispatch,
  field,
  float,
  floatRange,
  id,
  int,
  intRange,
  list,
  named,
  object,
  required,
  string,
  union,
} from '../build'
import type { Case, Field, Schema } from '../schema'
import { entityTarget } from './entityTarget'
import { numericAttribute } from './environmentAttribute'
import { levelBasedValue } from './levelBasedValue'

export interface NumberKind {
  /** A number, a provider, or from 26.3 the id of a provider's file. */
  readonly provider: Schema
  /** The same without the id, as such a file holds it. */
  readonly inline: Schema
  /** An exact value, or limits that may be providers. */
  readonly range: Schema
}

const scoreHolder = union(
  { label: 'An entity', schema: entityTarget },
  {
    label: 'In full, or by name',
    schema: dispatch('type', 'Holder', [
      {
        name: 'fixed',
        label: 'A name',
        fields: [required('name', 'Name', string('score_holder'))],
      },
      { name: 'context', label: 'An entity', fields: [required('target', 'Which', entityTarget)] },
    ]),
  },
)

function provider(group: string, name: string, label: string, ...fields: Field[]): Case {
  return { group, name, label, fields }
}

function fallback(value: Schema): Field {
  return field('fallback', 'If there is none', value, { since: '26.3', default: 0 })
}

function sources(value: Schema, constant: Schema): Case[] {
  return [
    provider(
      'Random',
      'uniform',
      'Random, between two numbers',
      required('min', 'From', value),
      required('max', 'To', value),
    ),
    provider('Read', 'constant', 'A fixed number', required('value', 'Value', constant)),
    {
      ...provider(
        'Read',
        'storage',
        'From storage',
        required('storage', 'Storage', id('storage')),
        required('path', 'Path', string('nbt_path')),
        fallback(value),
      ),
      since: '1.20.6',
    },
    {
      ...provider('Read', 'environment_attribute', 'From the environment', numericAttribute),
      since: '26.1',
    },
  ]
}

function counts(whole: Schema, decimal: Schema): Case[] {
  return [
    provider(
      'Random',
      'binomial',
      'Successes in several tries',
      required('n', 'Tries', whole),
      required('p', 'Chance of each', decimal, { help: 'From 0 to 1.' }),
    ),
    provider(
      'Read',
      'score',
      'From a score',
      required('target', 'Whose', scoreHolder),
      required('score', 'Objective', string('objective'), { mistakenAs: ['objective'] }),
      field('scale', 'Multiplied by', float(), { until: '26.2', default: 1 }),
      fallback(whole),
    ),
  ]
}

const enchantmentLevel: Case = {
  ...provider(
    'Read',
    'enchantment_level',
    'From the enchantment level',
    required('amount', 'Amount', levelBasedValue),
  ),
  since: '1.21.1',
}

const untyped: Schema = computed(() => {
  const summands = required('summands', 'Numbers', list('Number', untyped))
  const cases: Case[] = [
    ...sources(untyped, float()),
    ...counts(untyped, untyped),
    enchantmentLevel,
    { ...provider('Arithmetic', 'sum', 'Add', summands), since: '26.1' },
  ]
  return union(
    { label: 'A number', schema: float() },
    { label: 'Worked out', schema: dispatch('type', 'Number', cases, { defaultCase: 'uniform' }) },
  )
})

function operators(labels: Record<string, string>, ...fields: Field[]): Case[] {
  return Object.entries(labels).map(([name, label]) =>
    provider('Arithmetic', name, label, ...fields),
  )
}

function choices(value: Schema, condition: Schema): Case[] {
  const when = required('condition', 'If', condition)
  const branch = object(when, required('value', 'Then', value))
  const weighted = object(
    required('data', 'Value', value),
    required('weight', 'Weight', int({ min: 0 }), { help: 'Twice the weight is twice as likely.' }),
  )
  return [
    provider(
      'Random',
      'weighted_list',
      'Random, from a list',
      required('distribution', 'Choices', list('Choice', weighted, { minItems: 1 })),
    ),
    provider(
      'Choose',
      'conditional',
      'One of two, by a test',
      when,
      required('on_true', 'Then', value),
      field('on_false', 'Otherwise', value, { default: 0, usual: true }),
    ),
    provider(
      'Choose',
      'number_dispatcher',
      'The first whose test passes',
      required('cases', 'Cases', list('Case', branch)),
      field('default', 'Otherwise', value, { default: 0, usual: true }),
    ),
  ]
}

interface Operands {
  readonly one: Field
  readonly two: readonly Field[]
  readonly many: Field
}

function operandsOf({ provider: value, inline }: NumberKind, registry: string): Operands {
  const inputs = union(
    { label: 'A list', schema: list('Number', value, { minItems: 1 }) },
    { label: 'From a file or tag', schema: id(registry, 'allowed') },
    { label: 'Just one', schema: inline },
  )
  return {
    one: required('input', 'Number', value),
    two: [required('left', 'First number', value), required('right', 'Second number', value)],
    many: required('inputs', 'Numbers', inputs, { mistakenAs: ['summands', 'operands'] }),
  }
}

function arithmetic(value: Schema, { one, two, many }: Operands): Case[] {
  return [
    ...operators({ add: 'Add', mul: 'Multiply' }, many),
    ...operators({ sub: 'Subtract', div: 'Divide', mod: 'Remainder' }, ...two),
    ...operators({ min: 'Smallest', max: 'Largest', avg: 'Average' }, many),
    ...operators({ abs: 'Without its sign', negate: 'With the opposite sign' }, one),
    ...operators(
      { pow: 'Power' },
      required('base', 'Base', value),
      required('exponent', 'To the power of', value),
    ),
  ]
}

const FLOAT_FUNCTIONS = {
  floor: 'Round down',
  ceil: 'Round up',
  round: 'Round to the nearest',
  truncate: 'Round toward zero',
  sqrt: 'Square root',
  sin: 'Sine',
  cos: 'Cosine',
}

function isPlainRange(node: ValueNode): boolean {
  return node.type !== 'object' || node.entries.every(({ value }) => value.type === 'number')
}

function rangeOf(plain: Schema, value: Schema, formula: Schema, file: Schema): Schema {
  const limits = object(
    field('min', 'At least', value, { usual: true }),
    field('max', 'At most', value, { usual: true }),
  )
  const initial = { min: { type: 'minecraft:constant', value: 1 } }
  return union(
    { label: 'Numbers', schema: plain, when: isPlainRange },
    {
      label: 'An exact value, worked out',
      schema: formula,
      since: '26.3',
      when: (node) => childOf(node, 'type') !== undefined,
    },
    { label: 'An exact value, from a file', schema: file, since: '26.3' },
    { label: 'Limits, worked out', schema: { ...limits, initial } },
  )
}

function numberKind(integer: boolean, cases: () => Case[]): NumberKind {
  const formula = computed(() => dispatch('type', 'Number', cases()))
  const file = id(integer ? 'context_int_provider' : 'context_float_provider')
  const written = [
    { label: 'A number', schema: integer ? int() : float() },
    { label: 'Worked out', schema: formula },
  ]
  const from263 = (schema: Schema): Schema =>
    computed((version) => (atLeast(version, '26.3') ? schema : untyped))
  const kind = integer ? 'int' : 'float'
  const value = named(
    `${kind}Provider`,
    from263(union(...written, { label: 'From a file', schema: file })),
  )
  return {
    provider: value,
    inline: from263(union(...written)),
    range: named(
      `${kind}Limits`,
      rangeOf(integer ? intRange : floatRange, value, named(`${kind}Provider`, formula), file),
    ),
  }
}

/** The loot condition is passed in, since conditions and providers contain each other. */
export function numberKinds(condition: Schema): { ints: NumberKind; floats: NumberKind } {
  const ints: NumberKind = numberKind(true, () => {
    const operands = operandsOf(ints, 'context_int_provider')
    return [
      ...sources(ints.provider, int()),
      ...counts(ints.provider, floats.provider),
      ...choices(ints.provider, condition),
      ...arithmetic(ints.provider, operands),
      ...operators(
        { floor_div: 'Divide, rounding down', floor_mod: 'Remainder, rounding down' },
        ...operands.two,
      ),
      ...operators({ from_float: 'From a decimal' }, required('input', 'Number', floats.provider)),
    ]
  })
  const floats: NumberKind = numberKind(false, () => {
    const operands = operandsOf(floats, 'context_float_provider')
    return [
      ...sources(floats.provider, float()),
      enchantmentLevel,
      ...choices(floats.provider, condition),
      ...arithmetic(floats.provider, operands),
      ...operators(FLOAT_FUNCTIONS, operands.one),
      ...operators({ length: 'Length of a vector' }, operands.many),
      ...operators({ from_int: 'From a whole number' }, required('input', 'Number', ints.provider)),
    ]
  })
  return { ints, floats }
}
