import { field, id, idSet, intRange } from '../../build'
import { BLOCK_STATE_HELP, blockStates } from '../blockState'
import { blockConditions, blockUseConditions } from '../triggerConditions'
import { entityField, itemField, type Trigger } from './trigger'

const location = field('location', 'Block', blockConditions, {
  help: 'The block, where it is, and the item that was used.',
})

const itemOnBlock = { fields: [location], picks: { Block: 'location', Item: 'location.tool' } }

const state = { help: BLOCK_STATE_HELP, mistakenAs: ['properties'] }

const blocks = [
  field('block', 'Block', id('block'), { until: '26.2' }),
  field('blocks', 'Block', idSet('block'), { since: '26.3' }),
  field('state', 'Block state', blockStates('blocks'), { ...state, since: '26.3' }),
]

const touchedBlock = {
  fields: [
    ...blocks,
    field('state', 'Block state', blockStates('block'), { ...state, until: '26.2' }),
  ],
  picks: { Block: 'blocks|block' },
}

export const BLOCKS: readonly Trigger[] = [
  {
    name: 'placed_block',
    label: 'Player places a block',
    help: 'Place, put down or build with a block, or plant a seed or sapling.',
    fields: [location],
    picks: { Block: 'location' },
  },
  {
    name: 'item_used_on_block',
    label: 'Player uses an item on a block',
    help: 'Right-click a block with an item that acts on it, as in stripping a log, waxing copper or playing a disc.',
    ...itemOnBlock,
  },
  {
    name: 'default_block_use',
    label: 'Player opens or presses a block',
    help: 'Right-click a block for its own action: open a door or chest, press a button, pull a lever.',
    since: '1.20.6',
    fields: [
      field('location', 'Block', blockUseConditions, { help: 'The block, and where it is.' }),
    ],
    picks: { Block: 'location' },
  },
  {
    name: 'any_block_use',
    label: 'Player uses a block in any way',
    help: 'Right-click or interact with a block so that something happens, with or without an item.',
    since: '1.20.6',
    ...itemOnBlock,
  },
  {
    name: 'enter_block',
    label: 'Player is inside a block',
    help: 'Walk, step or swim into a block such as water, a cobweb, a bush or a portal.',
    ...touchedBlock,
  },
  {
    name: 'slept_in_bed',
    label: 'Player sleeps in a bed',
    help: 'Lie down in a bed to sleep or rest for the night.',
  },
  {
    name: 'construct_beacon',
    label: 'Player powers a beacon',
    help: 'Be near a beacon as it lights up on the pyramid built under it.',
    fields: [
      field('level', 'Pyramid layers', intRange, {
        usual: true,
        help: 'From 1 to 4.',
        mistakenAs: ['levels'],
      }),
    ],
  },
  {
    name: 'target_hit',
    label: 'Player hits a target block',
    help: 'Shoot a target block with an arrow, snowball or trident, perhaps in the bullseye.',
    fields: [
      field('signal_strength', 'Signal strength', intRange, {
        usual: true,
        help: 'From 1 at the edge to 15 in the bullseye.',
      }),
      entityField('projectile', 'Projectile'),
    ],
    picks: { Projectile: 'projectile' },
  },
  {
    name: 'bee_nest_destroyed',
    label: 'Player breaks a bee nest',
    help: 'Break or mine a bee nest or beehive, perhaps with Silk Touch.',
    fields: [...blocks, itemField('Tool'), field('num_bees_inside', 'Bees inside', intRange)],
    picks: { Block: 'blocks|block', Tool: 'item' },
  },
  {
    name: 'slide_down_block',
    label: 'Player slides down a block',
    help: 'Slide down the sticky side of a honey block.',
    ...touchedBlock,
  },
  {
    name: 'allay_drop_item_on_block',
    label: 'An allay drops an item on a block',
    help: 'Have an allay deliver an item to a note block.',
    ...itemOnBlock,
  },
  {
    name: 'avoid_vibration',
    label: 'Player sneaks past a sculk sensor',
    help: 'Sneak or crouch so that a sculk sensor or warden does not hear.',
  },
]
