import { namespaceOf, shortId } from '../../game/resourceId'
import type { Step } from '../../mcfunction/command'
import { componentRules, type ComponentsSite } from '../componentRules'
import type { CommandSite, VersionStep } from '../rules'
import { printValue } from '../value/print'
import { stringOf, structOf, type Struct } from '../value/tree'
import { onStruct } from './1.21.1/edits'
import { modelDataDown, modelDataUp, setModelDataDown, setModelDataUp } from './1.21.4/modelData'

const CHANGED = ['custom_model_data', 'equippable', 'item_model', 'trim']

const FURNACE_KEYS = [
  ['BurnTime', 'lit_time_remaining'],
  ['CookTime', 'cooking_time_spent'],
  ['CookTimeTotal', 'cooking_total_time'],
] as const

function trimMaterialOf(components: Struct): Struct | undefined {
  return structOf(structOf(components.get('trim'))?.get('material'))
}

/** The game's own items have both files under one id. */
function noteItemModel(components: Struct, site: ComponentsSite): void {
  if (site.isTest || !components.has('item_model')) return
  const id = stringOf(components.get('item_model'))
  if (id === undefined || namespaceOf(id) !== 'minecraft' || id.includes('/'))
    site.note(
      '"item_model" names a file in the resource pack’s models/item/ before 1.21.4, and one in items/ from then on. Make sure that it has that file.',
    )
}

const up = componentRules((components, site) => {
  modelDataUp(components, site)
  noteItemModel(components, site)
  structOf(components.get('equippable'))?.rename('model', 'asset_id')
  trimMaterialOf(components)?.rename('override_armor_materials', 'override_armor_assets')
}, CHANGED)

const down = componentRules((components, site) => {
  modelDataDown(components, site)
  noteItemModel(components, site)
  structOf(components.get('equippable'))?.rename('asset_id', 'model')
  trimMaterialOf(components)?.rename('override_armor_assets', 'override_armor_materials')
}, CHANGED)

/** Primed TNT had `fuse` all along, so the entity's type must be known. */
function summonTntMinecart(site: CommandSite, [, type, , data]: readonly Step[]): void {
  const held = data?.value
  if (!type || shortId(site.textOf(type)) !== 'tnt_minecart') return
  if (typeof held !== 'object' || held.kind !== 'data') return
  const nbt = site.valueOf(held.root)
  structOf(nbt)?.rename('fuse', 'TNTFuse')
  site.replace(held.root, printValue(nbt, { syntax: 'snbt', version: site.move.to.version }))
}

export const to1_21_4: VersionStep = {
  older: '1.21.3',
  newer: '1.21.4',
  up: {
    values: {
      ...up.values,
      'lootFunction/set_custom_model_data': setModelDataUp,
      blockNbt: onStruct((block) => {
        for (const [older, newer] of FURNACE_KEYS) block.rename(older, newer)
      }),
      entityNbt: onStruct((minecart) => minecart.rename('TNTFuse', 'fuse')),
    },
    arguments: up.arguments,
  },
  down: {
    values: {
      ...down.values,
      'lootFunction/set_custom_model_data': setModelDataDown,
      blockNbt: onStruct((block) => {
        for (const [older, newer] of FURNACE_KEYS) block.rename(newer, older)
      }),
    },
    arguments: down.arguments,
    commands: { summon: summonTntMinecart },
  },
}
