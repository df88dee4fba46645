import { canonicalText, textTag } from '../items/text'
import { FAILED } from '../outcome'
import type { Entity } from '../world/entity'
import { sourceAt } from '../world/source'
import type { World } from '../world/world'
import { textInTag } from './names'
import { resolveText } from './resolve'

const CHANGING = /"(score|selector|nbt)":/

/** A text display fills in scores, selectors and NBT when it is given its text. Packs turn NBT into a string that way. */
export function resolveDisplayText(world: World, entity: Entity): void {
  const tag = entity.type === 'minecraft:text_display' ? entity.data.get('text') : undefined
  const text = tag && textInTag(world, tag)
  if (!text || !CHANGING.test(JSON.stringify(text))) return
  let resolved
  try {
    resolved = canonicalText(resolveText(world, text, sourceAt(entity)))
  } catch (thrown) {
    if (thrown !== FAILED) throw thrown
    world.say({ kind: 'warning', message: `A text display refused its text: ${FAILED.message}` })
  }
  entity.data.set('text', textTag(resolved ?? '', world.game.version))
}
