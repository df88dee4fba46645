import {
  boolean,
  field,
  floatRange,
  idSet,
  lazyId,
  list,
  named,
  object,
  required,
  versioned,
} from '../build'
import type { Schema } from '../schema'
import { entityPredicate } from './entityPredicate'

const damageKind = versioned(
  { ...lazyId('tag/damage_type'), initial: 'minecraft:is_projectile' },
  { '26.3': { ...idSet('damage_type'), initial: '#minecraft:is_projectile' } },
)

const kindTest = named(
  'damageKindTest',
  object(
    required('id', 'Kind of damage', damageKind, { main: true, mistakenAs: ['tag'] }),
    required('expected', 'Is of this kind', boolean, { help: 'No means any kind but this.' }),
  ),
)

const attacker = field('source_entity', 'Attacker', entityPredicate, {
  meansPresence: true,
  help: 'Who is to blame: the skeleton, not its arrow.',
  mistakenAs: ['attacker', 'source'],
})

export const damageSourcePredicate: Schema = named(
  'damageSourcePredicate',
  object(
    field('tags', 'Kinds of damage', list('Kind of damage', kindTest), {
      help: 'Such as fire, falling, explosion or projectile. All must hold.',
    }),
    attacker,
    field('direct_entity', 'Hit by', entityPredicate, {
      meansPresence: true,
      help: 'What made contact: the arrow, not the skeleton.',
      mistakenAs: ['projectile', 'direct_attacker'],
    }),
    field('is_direct', 'Hit directly', boolean, {
      since: '1.21.1',
      help: 'Whether the attacker itself made contact, as in a punch.',
    }),
  ),
)

export const damagePredicate: Schema = named(
  'damagePredicate',
  object(
    field('dealt', 'Damage dealt', floatRange, { help: 'Before armor. 2 is one heart.' }),
    field('taken', 'Damage taken', floatRange, { help: 'After armor. 2 is one heart.' }),
    field('blocked', 'Blocked by a shield', boolean),
    attacker,
    field('type', 'Cause', damageSourcePredicate, {
      help: 'The kind of damage, and what made contact.',
    }),
  ),
)
