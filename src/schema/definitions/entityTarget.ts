import { named, oneOf } from '../build'
import type { EnumSchema, EnumValue } from '../schema'

export const THE_BLOCK: EnumValue = { value: 'block_entity', label: 'The block' }

/** Which of the entities in an event is meant. */
export const entityTarget: EnumSchema = named(
  'entityTarget',
  oneOf(
    { value: 'this', label: 'This entity' },
    { value: 'killer', label: 'The attacker', until: '1.20.6' },
    { value: 'attacker', label: 'The attacker', since: '1.21.1' },
    { value: 'direct_killer', label: 'What hit it', until: '1.20.6' },
    { value: 'direct_attacker', label: 'What hit it', since: '1.21.1' },
    { value: 'killer_player', label: 'The attacking player', until: '1.20.6' },
    { value: 'attacking_player', label: 'The attacking player', since: '1.21.1' },
    { value: 'target_entity', label: 'The entity interacted with', since: '1.21.10' },
    { value: 'interacting_entity', label: 'The entity interacting', since: '1.21.10' },
  ),
)
