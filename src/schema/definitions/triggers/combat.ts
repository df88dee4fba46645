import { field, int, intRange, list } from '../../build'
import { damagePredicate, damageSourcePredicate } from '../damagePredicate'
import { itemPredicate } from '../itemsAndText'
import { entityConditions } from '../triggerConditions'
import { entityField, itemField, type Trigger } from './trigger'

const mob = entityField('entity', 'Mob')
const damage = field('damage', 'Damage', damagePredicate, { help: 'How much, and of what kind.' })

const kill = {
  fields: [
    mob,
    field('killing_blow', 'Killing blow', damageSourcePredicate, {
      help: 'How the last hit was dealt, such as by an arrow or by fire.',
    }),
  ],
  picks: { Mob: 'entity' },
}

const victims = field('victims', 'Victims', list('Victim', entityConditions), {
  help: 'Each of these must be among those that were hit.',
})

const arrowKill = {
  label: 'Player kills with an arrow',
  fields: [
    victims,
    field('unique_entity_types', 'Kinds of mob killed', intRange, {
      help: 'How many different kinds the one shot killed.',
    }),
    field('fired_from_weapon', 'Weapon', itemPredicate, { since: '1.21.3' }),
  ],
  picks: { Mob: 'victims' },
}

export const COMBAT: readonly Trigger[] = [
  {
    name: 'player_killed_entity',
    label: 'Player kills an entity',
    help: 'Kill, slay or defeat a mob, monster, animal, boss or another player.',
    ...kill,
  },
  {
    name: 'entity_killed_player',
    label: 'An entity kills the player',
    help: 'Die to a mob, monster or another player; a death by falling or lava alone does not count.',
    ...kill,
  },
  {
    name: 'player_hurt_entity',
    label: 'Player hurts an entity',
    help: 'Hit, attack, punch, shoot or damage a mob or another player.',
    fields: [mob, damage],
    picks: { Mob: 'entity' },
  },
  {
    name: 'entity_hurt_player',
    label: 'Player gets hurt',
    help: 'Take damage from a mob, a fall, fire or anything else, or block a hit with a shield.',
    fields: [damage],
    picks: { Attacker: 'damage.source_entity' },
  },
  {
    name: 'killed_by_crossbow',
    help: 'Shoot a mob dead with a crossbow, or several with one piercing shot.',
    until: '1.21.1',
    ...arrowKill,
  },
  {
    name: 'killed_by_arrow',
    help: 'Shoot a mob dead with a bow or crossbow, or several with one piercing shot.',
    since: '1.21.3',
    ...arrowKill,
  },
  {
    name: 'shot_crossbow',
    label: 'Player shoots a crossbow',
    help: 'Fire an arrow or a firework from a crossbow.',
    fields: [itemField('Crossbow')],
  },
  {
    name: 'spear_mobs',
    label: 'Player spears mobs',
    help: 'Stab several mobs in one charge attack with a spear.',
    since: '1.21.11',
    fields: [field('count', 'At least this many', int({ min: 1 }), { usual: true })],
  },
  {
    name: 'channeled_lightning',
    label: 'Player calls lightning with a trident',
    help: 'Strike a mob with lightning by throwing a Channeling trident in a thunderstorm.',
    fields: [victims],
    picks: { Mob: 'victims' },
  },
  {
    name: 'used_totem',
    label: 'A totem saves the player',
    help: 'Cheat death and survive with a Totem of Undying.',
    fields: [itemField('Totem')],
  },
  {
    name: 'kill_mob_near_sculk_catalyst',
    label: 'Player kills near a sculk catalyst',
    help: 'Kill a mob close to a sculk catalyst, so that the sculk spreads.',
    ...kill,
  },
  {
    name: 'voluntary_exile',
    label: 'Player starts a raid',
    help: 'Set off a pillager raid on a village with a bad omen.',
  },
  {
    name: 'hero_of_the_village',
    label: 'Player wins a raid',
    help: 'Defend a village from a pillager raid and become its hero.',
  },
]
