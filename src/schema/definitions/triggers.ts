import { dispatch, field, named, object } from '../build'
import type { DispatchSchema } from '../schema'
import { BLOCKS } from './triggers/blocks'
import { COMBAT } from './triggers/combat'
import { GENERAL } from './triggers/general'
import { ITEMS } from './triggers/items'
import { MOBS } from './triggers/mobs'
import { TRAVEL } from './triggers/travel'
import { triggerCases } from './triggers/trigger'

export const criterion: DispatchSchema = named(
  'criterion',
  dispatch('trigger', 'Trigger', [
    ...triggerCases('Items', ITEMS),
    ...triggerCases('Combat', COMBAT),
    ...triggerCases('Travel', TRAVEL),
    ...triggerCases('Blocks', BLOCKS),
    ...triggerCases('Animals and villagers', MOBS),
    ...triggerCases('Other', GENERAL),
    {
      name: 'impossible',
      label: 'Only by a command',
      group: 'Other',
      help: 'Never happens by itself: grant it by hand or from a function, with /advancement.',
      // The one trigger that does not read `player`.
      fields: [field('conditions', 'Conditions', object())],
    },
  ]),
)
