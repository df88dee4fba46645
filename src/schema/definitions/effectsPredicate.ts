import { boolean, field, id, intRange, map, object } from '../build'
import type { Schema } from '../schema'

export const effectsPredicate: Schema = map(
  'Effect',
  id('mob_effect'),
  object(
    field('amplifier', 'Strength', intRange, {
      help: '0 is level I, 1 is level II, and so on.',
      mistakenAs: ['level'],
    }),
    field('duration', 'Time left', intRange, { help: 'In ticks: 20 make a second.' }),
    field('ambient', 'From a beacon or conduit', boolean),
    field('visible', 'Shows particles', boolean, { mistakenAs: ['show_particles'] }),
  ),
)
