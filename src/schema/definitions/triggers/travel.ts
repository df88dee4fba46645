import { field, floatRange, intRange } from '../../build'
import { dimension, distancePredicate, locationPredicate } from '../locationPredicate'
import { entityField, PLACE_PICKS, type Trigger } from './trigger'

const distance = field('distance', 'Distance', distancePredicate, {
  help: 'How far the player is from where it began.',
})
const journey = [
  distance,
  field('start_position', 'Starting place', locationPredicate, { mistakenAs: ['entered'] }),
]

export const TRAVEL: readonly Trigger[] = [
  {
    name: 'location',
    label: 'Player is at a place',
    help: 'Visit, find, explore, enter or reach a biome, structure, village or height; checked once a second.',
    picks: PLACE_PICKS,
  },
  {
    name: 'changed_dimension',
    label: 'Player changes dimension',
    help: 'Go or travel through a portal to enter the Nether, the End or the Overworld.',
    fields: [field('to', 'To', dimension), field('from', 'From', dimension)],
    picks: { To: 'to' },
  },
  {
    name: 'started_riding',
    label: 'Player starts riding',
    help: 'Ride, mount or get in a horse, pig, boat, minecart or other vehicle.',
    picks: { Vehicle: 'player.vehicle' },
  },
  {
    name: 'fall_from_height',
    label: 'Player lands after a fall',
    help: 'Fall, drop or jump from a height and land.',
    fields: journey,
    picks: { 'Blocks fallen': 'distance.y' },
  },
  {
    name: 'fall_after_explosion',
    label: 'Player is launched by a blast',
    help: 'Start to fall after an explosion or wind charge throws the player into the air.',
    since: '1.20.6',
    fields: [...journey, entityField('cause', 'Cause', 'What exploded.')],
    picks: { Cause: 'cause', 'Blocks risen': 'distance.y' },
  },
  {
    name: 'levitation',
    label: 'Player levitates',
    help: 'Float or fly upward with Levitation, as after a hit from a shulker.',
    fields: [
      distance,
      field('duration', 'Time floating', intRange, { help: 'In ticks: 20 make a second.' }),
    ],
    picks: { 'Blocks risen': 'distance.y' },
  },
  {
    name: 'nether_travel',
    label: 'Player returns from the Nether',
    help: 'Take a shortcut through the Nether and come back to the Overworld far away.',
    fields: journey,
    picks: { 'Blocks travelled': 'distance.horizontal' },
  },
  {
    name: 'ride_entity_in_lava',
    label: 'Player rides across lava',
    help: 'Ride a strider or another mount over lava.',
    fields: journey,
    picks: { Vehicle: 'player.vehicle', 'Blocks travelled': 'distance.horizontal' },
  },
  {
    name: 'used_ender_eye',
    label: 'Player throws an eye of ender',
    help: 'Throw an eye of ender to find a stronghold.',
    fields: [
      field('distance', 'Distance to the stronghold', floatRange, {
        help: 'In blocks, leaving out height.',
      }),
    ],
  },
]
