import { shortId } from '../../game/resourceId'
import type { ValueSite, VersionStep } from '../rules'
import { Scalar, shortIdOf, stringOf, structOf, toValue } from '../value/tree'

const PREFIX = 'type_specific/'

/** The old `type` of each kind that is left, and the end of its new key. */
const KINDS = new Map(
  Object.entries({
    fishing_hook: 'fishing_hook',
    lightning: 'lightning',
    player: 'player',
    raider: 'raider',
    sheep: 'sheep',
    slime: 'cube_mob',
  }),
)

function toSubPredicates(site: ValueSite): void {
  const entity = structOf(site.value)
  entity?.rename('type', 'entity_type')
  if (!entity?.has('type_specific')) return
  const details = structOf(entity.get('type_specific'))
  const kind = KINDS.get(shortIdOf(details?.get('type')))
  if (!kind)
    return site.note(
      'From 26.2 the kind of "type_specific" is part of its key, as in "type_specific/player". This one’s kind is not known.',
    )
  details?.take('type')
  entity.rename('type_specific', PREFIX + kind)
}

function toFields(site: ValueSite): void {
  const entity = structOf(site.value)
  if (!entity) return
  // These keys are plain words again, and one with a namespace would be ignored.
  for (const { key } of entity.members) {
    const written = stringOf(key)
    if (written && written !== shortId(written)) entity.rename(written, shortId(written))
  }
  entity.rename('entity_type', 'type')
  if (entity.has('entity_tags'))
    site.note(
      'Before 26.2, "entity_tags" is ignored, so any entity passes. Test "nbt" for Tags instead.',
    )
  const [first, second] = [...KINDS].filter(([, kind]) => entity.has(PREFIX + kind))
  if (!first) return
  const [type, kind] = first
  const details = structOf(entity.get(PREFIX + kind))
  if (!details || second)
    return site.note(
      'Before 26.2 there is one "type_specific", with its kind as "type" inside. Rewrite this as one.',
    )
  details.members.unshift({ key: new Scalar('type'), value: toValue(`minecraft:${type}`) })
  entity.rename(PREFIX + kind, 'type_specific')
}

export const to26_2: VersionStep = {
  older: '26.1',
  newer: '26.2',
  renamedIds: { 'tag/block': { concrete_powder: 'concrete_powders' } },
  up: { values: { entityPredicate: toSubPredicates } },
  down: { values: { entityPredicate: toFields } },
}
