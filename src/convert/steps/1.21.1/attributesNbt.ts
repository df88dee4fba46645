// An entity's `Attributes` became `attributes`, with every key inside renamed.
import { itemsOf, numberOf, stringOf, structOf, type Struct } from '../../value/tree'
import { OPERATIONS } from '../shared/constants'
import { onStruct } from '../shared/edits'
import { idOfUuid, UNREAD_ID, UNREAD_UUID, uuidArray } from './modifiers'

function structsAt(holder: Struct, key: string): Struct[] {
  return itemsOf(holder.get(key)).flatMap((item) => structOf(item) ?? [])
}

const UNREAD = 'Some of these attributes cannot be read, and their keys changed in 1.21.'

function isRead(entity: Struct, key: string): boolean {
  return itemsOf(entity.get(key)).every(structOf)
}

export const attributesUp = onStruct((entity, site) => {
  if (!isRead(entity, 'Attributes')) return site.note(UNREAD)
  for (const attribute of structsAt(entity, 'Attributes')) {
    for (const modifier of structsAt(attribute, 'Modifiers')) {
      const id = idOfUuid(modifier.get('UUID'))
      if (id) {
        modifier.rename('UUID', 'id', () => id)
        modifier.take('Name')
      } else site.note(UNREAD_UUID)
      modifier.rename('Amount', 'amount')
      const operation = OPERATIONS[numberOf(modifier.get('Operation')) ?? -1]
      if (operation) modifier.rename('Operation', 'operation', () => operation)
      else if (modifier.has('Operation')) site.note(UNREAD)
      else if (!site.names.includes('matchedNbt')) modifier.set('operation', OPERATIONS[0])
    }
    attribute.rename('Name', 'id')
    attribute.rename('Base', 'base')
    attribute.rename('Modifiers', 'modifiers')
  }
  entity.rename('Attributes', 'attributes')
})

export const attributesDown = onStruct((entity, site) => {
  if (!isRead(entity, 'attributes')) return site.note(UNREAD)
  for (const attribute of structsAt(entity, 'attributes')) {
    for (const modifier of structsAt(attribute, 'modifiers')) {
      const id = stringOf(modifier.get('id'))
      if (id) {
        if (!site.names.includes('matchedNbt')) modifier.set('Name', id, 'id')
        modifier.rename('id', 'UUID', () => uuidArray(id, site.syntax === 'snbt'))
      } else if (modifier.has('id')) site.note(UNREAD_ID)
      modifier.rename('amount', 'Amount')
      const operation = OPERATIONS.indexOf(stringOf(modifier.get('operation')) ?? '')
      if (operation >= 0) modifier.rename('operation', 'Operation', () => operation)
      else if (modifier.has('operation')) site.note(UNREAD)
    }
    attribute.rename('id', 'Name')
    attribute.rename('base', 'Base')
    attribute.rename('modifiers', 'Modifiers')
  }
  entity.rename('attributes', 'Attributes')
})
