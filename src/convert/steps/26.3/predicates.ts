// Tests of potions, damage and beds.
import type { ValueRules } from '../../rules'
import { Struct } from '../../value/tree'
import { onStruct } from '../shared/edits'
import { addHash, takeOver, withoutHash } from './shapes'

export const predicatesUp: ValueRules = {
  potionTest(site) {
    // The ids of a list are read by the list's own schema.
    if (!site.parent?.names.includes('potionTest')) site.replace({ potions: site.value })
  },
  'componentPredicates/potion_contents'(site) {
    if (site.node.type === 'object' && site.node.entries.some(({ key }) => key.value !== 'potions'))
      site.note(
        '26.2 refuses this test, so it was not converted. 26.3 takes the ids as "potions", and ignores unknown keys.',
      )
  },
  damageKindTest: onStruct((test, site) => test.rename('id', 'id', (tag) => addHash(site, tag))),
  bedRule: (site) => takeOver(site, 'explodes', 'destroy_on_use'),
}

export const predicatesDown: ValueRules = {
  potionTest(site) {
    const { value } = site
    if (!(value instanceof Struct)) return
    const potions = value.get('potions')
    if (value.has('effects'))
      site.note('Before 26.3 a potion’s effects cannot be tested. Name the potions.')
    else if (potions) site.replace(potions)
  },
  damageKindTest: onStruct((test, site) => {
    const tag = withoutHash(test.get('id'))
    if (tag) test.set('id', tag)
    else
      site.note(
        'Before 26.3 this id is read as a tag, so the test changes its meaning. Put the damage types in a tag, and name that.',
      )
  }),
  bedRule: (site) => takeOver(site, 'destroy_on_use', 'explodes'),
}
