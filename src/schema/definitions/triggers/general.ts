import { field } from '../../build'
import { effectsPredicate } from '../effectsPredicate'
import { entityField, type Trigger } from './trigger'

export const GENERAL: readonly Trigger[] = [
  {
    name: 'tick',
    label: 'Straight away (every tick)',
    help: 'Join or start the world, or meet any test on the player, such as a score, level or statistic; always checked.',
  },
  {
    name: 'effects_changed',
    label: 'Player gains or loses an effect',
    help: 'Get a potion or status effect, such as speed, poison or night vision.',
    fields: [
      field('effects', 'Effects', effectsPredicate, {
        usual: true,
        help: 'The player must have all of these at once.',
      }),
      entityField('source', 'Given by', 'The mob or player that caused the effect.'),
    ],
  },
  {
    name: 'lightning_strike',
    label: 'Lightning strikes near the player',
    help: 'Be within 256 blocks of a lightning bolt, as in a thunderstorm.',
    fields: [
      entityField('lightning', 'Lightning bolt'),
      entityField('bystander', 'Bystander', 'A mob near the strike that was not hit.'),
    ],
    picks: { Bystander: 'bystander' },
  },
]
