import { atLeast } from '../../game/versions'
import type { Tag } from '../nbt/tag'
import { notSimulated } from '../outcome'
import { Player, type Entity } from './entity'
import type { World } from './world'

/** As plain text, which `name=` compares and feedback shows. */
export function nameOf({ game }: World, entity: Entity): string {
  if (entity instanceof Player) return entity.name
  const custom = entity.data.get('CustomName')
  if (custom === undefined) {
    const item = entity.type === 'minecraft:item' ? entity.slots.get('contents') : undefined
    return item ? game.nameOf('item', item.id) : game.nameOf('entity_type', entity.type)
  }
  const textOf = (part: unknown): string => {
    if (typeof part !== 'object' || part === null) return typeof part === 'string' ? part : ''
    if (Array.isArray(part)) return part.map(textOf).join('')
    const fields = new Map<string, unknown>(part instanceof Map ? part : Object.entries(part))
    const key = textOf(fields.get('translate'))
    const own = key && (game.translate(key) ?? (textOf(fields.get('fallback')) || key))
    if (own.includes('%')) notSimulated('an entity’s name that is translated with arguments')
    return (own || textOf(fields.get('text') ?? fields.get(''))) + textOf(fields.get('extra'))
  }
  return textOf(atLeast(game.version, '1.21.5') ? custom : parsed(custom))
}

function parsed(json: Tag): unknown {
  try {
    return typeof json === 'string' ? JSON.parse(json) : ''
  } catch {
    // The game reads a bare word as text.
    return json
  }
}
