import { atLeast } from '../../game/versions'
import {
  boolean,
  computed,
  field,
  floatRange,
  id,
  idSet,
  int,
  list,
  map,
  named,
  object,
  string,
  versioned,
} from '../build'
import type { Field, Schema } from '../schema'
import { effectsPredicate } from './effectsPredicate'
import { componentMap, componentPredicates, itemPredicate } from './itemsAndText'
import { distancePredicate, locationPredicate } from './locationPredicate'
import { entityNbtField } from './nbtPredicate'
import { slotRange } from './slotRange'
import { typeSpecificFields } from './typeSpecific'

export const entityPredicate: Schema = named(
  'entityPredicate',
  computed((version) => ({
    ...object(...FIELDS),
    keysAreIds: atLeast(version, '26.2'),
  })),
)

const entityType = versioned(id('entity_type', 'allowed'), { '1.20.6': idSet('entity_type') })

const flags = object(
  field('is_baby', 'Baby', boolean),
  field('is_on_fire', 'On fire', boolean, { mistakenAs: ['is_burning'] }),
  field('is_sneaking', 'Sneaking', boolean, { mistakenAs: ['is_crouching'] }),
  field('is_sprinting', 'Sprinting', boolean),
  field('is_swimming', 'Swimming', boolean, { help: 'In the swimming pose, not just in water.' }),
  field('is_in_water', 'In water', boolean, { since: '1.21.11' }),
  field('is_on_ground', 'On the ground', boolean, { since: '1.21.1' }),
  field('is_flying', 'Flying', boolean, {
    since: '1.21.1',
    help: 'Gliding with elytra, or flying as in Creative mode.',
  }),
  field('is_fall_flying', 'Gliding with elytra', boolean, {
    since: '1.21.11',
    mistakenAs: ['is_gliding'],
  }),
)

const equipment = object(
  field('mainhand', 'Main hand', itemPredicate, { mistakenAs: ['hand'] }),
  field('offhand', 'Off hand', itemPredicate),
  field('head', 'Head', itemPredicate, { mistakenAs: ['helmet'] }),
  field('chest', 'Chest', itemPredicate, { mistakenAs: ['chestplate'] }),
  field('legs', 'Legs', itemPredicate, { mistakenAs: ['leggings'] }),
  field('feet', 'Feet', itemPredicate, { mistakenAs: ['boots'] }),
  field('body', 'Animal armor', itemPredicate, {
    since: '1.20.6',
    help: 'What a horse, wolf or llama wears.',
  }),
)

const movement = object(
  field('speed', 'Speed', floatRange, { help: 'In blocks a second.' }),
  field('horizontal_speed', 'Horizontal speed', floatRange, { help: 'In blocks a second.' }),
  field('vertical_speed', 'Vertical speed', floatRange, { help: 'Blocks a second, up or down.' }),
  field('fall_distance', 'Fallen so far', floatRange, { help: 'In blocks.' }),
  field('x', 'Speed along X', floatRange, { help: 'Blocks a second. West is negative.' }),
  field('y', 'Speed along Y', floatRange, { help: 'Blocks a second. Down is negative.' }),
  field('z', 'Speed along Z', floatRange, { help: 'Blocks a second. North is negative.' }),
)

const tags = list('Tag', string('entity_tag'))

const entityTags = object(
  field('all_of', 'Has all of', tags),
  field('any_of', 'Has any of', tags),
  field('none_of', 'Has none of', tags),
)

const FIELDS: readonly Field[] = [
  field('type', 'Type', entityType, { main: true, until: '26.1', mistakenAs: ['id', 'types'] }),
  field('entity_type', 'Type', entityType, { main: true, since: '26.2', mistakenAs: ['id'] }),
  field('location', 'Location', locationPredicate, {
    help: 'Where its feet are: biome, structure, dimension, height or light.',
  }),
  field('distance', 'Distance from the player', distancePredicate, {
    help: 'Outside an advancement, this is measured from where the test is run.',
  }),
  field('flags', 'State', flags, { help: 'Baby, on fire, sneaking, sprinting and the like.' }),
  field('equipment', 'Equipment', equipment, { help: 'What it holds or wears.' }),
  field('effects', 'Effects', effectsPredicate, { help: 'Potion effects that it must all have.' }),
  field('stepping_on', 'Standing on', locationPredicate, {
    help: 'The spot just under its feet.',
    mistakenAs: ['standing_on'],
  }),
  field('vehicle', 'Riding', entityPredicate, {
    meansPresence: true,
    help: 'The boat, minecart or mob that it rides.',
    mistakenAs: ['riding'],
  }),
  field('passenger', 'Ridden by', entityPredicate, {
    meansPresence: true,
    help: 'At least one of its riders must match.',
    mistakenAs: ['passengers'],
  }),
  field('targeted_entity', 'Attacking', entityPredicate, {
    meansPresence: true,
    help: 'What the mob is hunting.',
    mistakenAs: ['target'],
  }),
  ...typeSpecificFields(entityPredicate),
  field('team', 'Team', string('team'), { help: 'The scoreboard team that it is in.' }),
  field('entity_tags', 'Tags', entityTags, {
    since: '26.2',
    help: 'The labels that /tag gives to an entity.',
  }),
  field('slots', 'Inventory slots', map('Slot', slotRange, itemPredicate), {
    since: '1.20.6',
    help: 'Items in given slots. In a group of slots, one match is enough.',
  }),
  field('movement', 'Movement', movement, { since: '1.21.1', help: 'How fast it moves or falls.' }),
  field('movement_affected_by', 'Moving over', locationPredicate, {
    since: '1.21.1',
    help: 'The spot up to half a block below that sets its speed, as ice or soul sand does.',
  }),
  field('periodic_tick', 'Once every … ticks', int({ min: 1 }), {
    since: '1.21.1',
    help: 'Passes when its age in ticks divides by this number.',
  }),
  field('components', 'Variant or other components', componentMap, {
    since: '1.21.5',
    help: 'Each must have exactly this value, such as the variant of a cat or the colour of a sheep.',
  }),
  field('predicates', 'Component tests', componentPredicates, {
    since: '1.21.5',
    help: 'Looser tests on components, such as part of the custom data.',
  }),
  entityNbtField,
]
