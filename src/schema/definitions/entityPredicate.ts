import { atLeast } from '../../game/versions'
import { boolean, computed, field, id, idSet, object, versioned } from '../build'
import type { Schema } from '../schema'
import { itemPredicate } from './itemPredicate'
import { distancePredicate, locationPredicate } from './locationPredicate'

const entityType = versioned(id('entity_type', 'allowed'), { '1.20.6': idSet('entity_type') })

const flags = object(
  field('is_baby', 'Baby', boolean),
  field('is_on_fire', 'On fire', boolean),
  field('is_sneaking', 'Sneaking', boolean),
  field('is_sprinting', 'Sprinting', boolean),
  field('is_swimming', 'Swimming', boolean),
)

const equipment = object(
  field('mainhand', 'Main hand', itemPredicate),
  field('offhand', 'Off hand', itemPredicate),
  field('head', 'Head', itemPredicate),
  field('chest', 'Chest', itemPredicate),
  field('legs', 'Legs', itemPredicate),
  field('feet', 'Feet', itemPredicate),
)

export const entityPredicate: Schema = computed((version) => ({
  ...object(
    field('type', 'Type', entityType, { main: true, until: '26.1' }),
    field('entity_type', 'Type', entityType, { main: true, since: '26.2' }),
    field('location', 'Location', locationPredicate),
    field('distance', 'Distance from the player', distancePredicate),
    field('flags', 'State', flags),
    field('equipment', 'Equipment', equipment),
    field('vehicle', 'Riding', entityPredicate, { meansPresence: true }),
  ),
  keysAreIds: atLeast(version, '26.2'),
}))
