// A text component: a string, a list of components, or an object with one kind of content.
import { atLeast, type VersionSpan } from '../../../game/versions'
import { childOf, entryOf, stringAt, type ValueNode } from '../../../syntax/value'
import {
  boolean,
  field,
  float,
  id,
  list,
  object,
  oneOf,
  required,
  string,
  union,
} from '../../build'
import type { Field, Schema, UnionOption } from '../../schema'
import type { Recursive } from '../recursive'
import { flagAt, invalid, stringRule, type Rule } from '../rules'
import { assetId, profile } from '../values'
import { styleFields } from './style'

/** Each `type` with the keys that imply it, in the order that the game tries them. */
const TYPES = {
  text: ['text'],
  translatable: ['translate'],
  keybind: ['keybind'],
  score: ['score'],
  selector: ['selector'],
  nbt: ['nbt'],
  object: ['sprite', 'player'],
}
const NBT_SOURCES = { entity: ['entity'], block: ['block'], storage: ['storage'] }
const OBJECTS = { atlas: ['sprite'], player: ['player'] }

/** The kind that `key` names, else the first that the other keys imply, else the first of all. */
function kindOf(node: ValueNode, key: string, kinds: Record<string, string[]>): string | undefined {
  const names = Object.keys(kinds)
  const named = stringAt(node, key)
  return (
    names.find((name) => name === named) ??
    names.find((name) => kinds[name]?.some((implying) => entryOf(node, implying))) ??
    names[0]
  )
}

/** Every option of the union asks in turn about the same node. */
let asked: { node: ValueNode; content: string | undefined } | undefined

export function contentOf(node: ValueNode): string | undefined {
  if (asked?.node !== node) asked = { node, content: findContent(node) }
  return asked.content
}

function findContent(node: ValueNode): string | undefined {
  // Plain text is by far the commonest, and is asked about once for each other kind.
  if (entryOf(node, 'text') && !entryOf(node, 'type')) return 'text'
  const type = kindOf(node, 'type', TYPES)
  if (type === 'nbt') return kindOf(node, 'source', NBT_SOURCES)
  return type === 'object' ? kindOf(node, 'object', OBJECTS) : type
}

/** A key that may spell out which kind this is. Any other value makes it another kind. */
function kindField(key: string, label: string, value: string): Field {
  return field(key, label, oneOf(value), {
    help: 'Optional: the game works it out from the other keys.',
  })
}

const blockPosition: Schema = {
  ...string(),
  initial: '~ ~ ~',
  rule: stringRule(
    (text) => /^(([~^](-?[\d.]+)?|-?\d+)( |$)){3}/.test(text),
    'A position is three coordinates, such as "0 64 0" or "~ ~-1 ~". This one finds no block.',
    'warning',
  ),
}

const plainOrInterpreted: Rule = (node, game) => {
  const plain = childOf(node, 'plain')
  return plain &&
    flagAt(node, 'plain') &&
    flagAt(node, 'interpret') &&
    atLeast(game.version, '26.1')
    ? invalid(plain, '"plain" and "interpret" cannot both be on.')
    : undefined
}

interface Content extends VersionSpan {
  readonly name: string
  /** Its `type`, where that is not its name. */
  readonly type?: string
  readonly label: string
  readonly fields: readonly Field[]
  readonly rule?: Rule
}

function contents(text: Schema): Content[] {
  const selector: Schema = { ...string('selector'), initial: '@s' }
  const separator = field('separator', 'Separator', text, {
    help: 'Goes between several results. Usually a comma.',
  })
  const argument = union(
    { label: 'Text', schema: text },
    { label: 'Number', schema: float() },
    { label: 'True or false', schema: boolean },
  )
  const score = object(
    required(
      'name',
      'Whose',
      { ...string('score_holder'), initial: '@s' },
      { help: 'A name, a selector for one entity, or * for the reader.' },
    ),
    required('objective', 'Objective', string('objective')),
  )
  const nbt = (name: string, label: string, source: Field): Content => ({
    name,
    label,
    type: 'nbt',
    rule: plainOrInterpreted,
    fields: [
      required('nbt', 'NBT path', string('nbt_path')),
      source,
      field('interpret', 'Read it as text', boolean, {
        default: false,
        help: 'Shows the value as a text component, not as data.',
      }),
      field('plain', 'Without colours', boolean, { default: false, since: '26.1' }),
      separator,
      kindField('source', 'Kind of source', name),
    ],
  })
  const picture = (name: string, label: string, ...fields: Field[]): Content => ({
    name,
    label,
    type: 'object',
    since: '1.21.10',
    fields: [
      ...fields,
      field('fallback', 'Text in its place', text, {
        since: '26.1',
        help: 'Used where no picture can be drawn, as in the log.',
      }),
      kindField('object', 'Kind of picture', name),
    ],
  })
  return [
    {
      name: 'translatable',
      label: 'Translated text',
      fields: [
        required('translate', 'Translation key', string()),
        field('fallback', 'Fallback', string(), {
          help: 'Shown when no language file has the key.',
        }),
        field('with', 'Values', list('Value', argument), { help: 'These fill each %s in turn.' }),
      ],
    },
    {
      name: 'keybind',
      label: 'The key for a control',
      fields: [
        required(
          'keybind',
          'Control',
          { ...string(), initial: 'key.jump' },
          { help: 'Such as key.jump. Each player sees their own key.' },
        ),
      ],
    },
    { name: 'score', label: 'A score', fields: [required('score', 'Score', score)] },
    {
      name: 'selector',
      label: 'Names of entities',
      fields: [required('selector', 'Entities', selector), separator],
    },
    nbt(
      'entity',
      'An entity’s data',
      required('entity', 'Entity', { ...string('source_selector'), initial: '@s' }),
    ),
    nbt('block', 'A block’s data', required('block', 'Block position', blockPosition)),
    nbt('storage', 'Stored data', required('storage', 'Storage', id('storage'))),
    picture(
      'atlas',
      'A sprite',
      required('sprite', 'Sprite', assetId),
      field('atlas', 'Atlas', assetId, { default: 'minecraft:blocks' }),
    ),
    picture(
      'player',
      'A player’s face',
      required('player', 'Player', profile),
      field('hat', 'With the hat layer', boolean, { default: true }),
    ),
    { name: 'text', label: 'Styled text', fields: [required('text', 'Text', string())] },
  ]
}

export function defineText(recursive: Recursive): Schema {
  const parts = list('Part', recursive.text, { minItems: 1 })
  const shared = [
    ...styleFields(recursive),
    field('extra', 'Followed by', parts, { help: 'More text, which inherits this style.' }),
  ]
  const objects = contents(recursive.text).map(
    ({ name, type, fields, rule, ...option }): UnionOption => ({
      ...option,
      schema: {
        ...object(...fields, ...shared, kindField('type', 'Kind of content', type ?? name)),
        rule,
      },
      // Styled text stands last and takes what is left, such as a sprite before 1.21.9.
      when: name === 'text' ? undefined : (node) => contentOf(node) === name,
    }),
  )
  const options = [
    { label: 'Plain text', schema: string() },
    ...objects,
    { label: 'Several parts', schema: parts },
  ]
  return { ...union(...options), role: 'text', initial: '' }
}
