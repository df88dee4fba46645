import { entityField, itemField, type Trigger } from './trigger'

const mob = entityField('entity', 'Mob')
const picks = { Mob: 'entity', Item: 'item' }

export const MOBS: readonly Trigger[] = [
  {
    name: 'tame_animal',
    label: 'Player tames an animal',
    help: 'Tame or befriend a pet, such as a wolf, dog, cat, horse or parrot.',
    fields: [entityField('entity', 'Animal')],
    picks: { Animal: 'entity' },
  },
  {
    name: 'bred_animals',
    label: 'Player breeds animals',
    help: 'Feed two farm animals so that they breed and have a baby.',
    fields: [
      entityField('child', 'Baby', 'Turtles, frogs and sniffers lay eggs, so test their parent.'),
      entityField('parent', 'Parent'),
      entityField('partner', 'Other parent'),
    ],
    picks: { Baby: 'child' },
  },
  {
    name: 'player_interacted_with_entity',
    label: 'Player right-clicks an entity',
    help: 'Use an item on a mob, or talk to it: feed, milk, shear, leash, name or dye it.',
    fields: [mob, itemField('Item', 'What the player was holding.')],
    picks,
  },
  {
    name: 'villager_trade',
    label: 'Player trades',
    help: 'Buy from, sell to or trade emeralds with a villager or wandering trader.',
    fields: [
      itemField('Item bought', 'The count is that of one trade.'),
      entityField('villager', 'Trader'),
    ],
    picks: { 'Item bought': 'item', Trader: 'villager' },
  },
  {
    name: 'summoned_entity',
    label: 'Player builds a golem or boss',
    help: 'Summon or spawn a golem or the Wither from blocks, or bring back the Ender Dragon.',
    fields: [mob],
    picks: { Mob: 'entity' },
  },
  {
    name: 'cured_zombie_villager',
    label: 'Player cures a zombie villager',
    help: 'Cure or heal a zombie villager with Weakness and a golden apple.',
    fields: [
      entityField('zombie', 'Zombie villager', 'As it was before the cure.'),
      entityField('villager', 'Villager', 'As it is after the cure.'),
    ],
  },
  {
    name: 'thrown_item_picked_up_by_entity',
    label: "A mob picks up the player's item",
    help: 'Throw, drop or give an item to a mob that picks it up, such as gold to a piglin.',
    fields: [mob, itemField('Item')],
    picks,
  },
  {
    name: 'player_sheared_equipment',
    label: 'Player shears off equipment',
    help: 'Use shears to remove the armor, saddle or harness of a mob.',
    since: '1.21.6',
    fields: [mob, itemField('Item', 'What was taken off.')],
    picks,
  },
]
