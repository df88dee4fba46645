import { namespaceOf } from '../../game/resourceId'
import type { VersionStep } from '../rules'
import { stringOf, structOf, type Struct } from '../value/tree'
import { modelDataDown, modelDataUp, setModelDataDown, setModelDataUp } from './1.21.4/modelData'
import { componentRules, type ComponentsSite } from './shared/componentRules'

const CHANGED = ['custom_model_data', 'equippable', 'item_model', 'trim']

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

export const to1_21_4: VersionStep = {
  older: '1.21.3',
  newer: '1.21.4',
  up: {
    values: {
      ...up.values,
      'lootFunction/set_custom_model_data': setModelDataUp,
    },
    arguments: up.arguments,
  },
  down: {
    values: {
      ...down.values,
      'lootFunction/set_custom_model_data': setModelDataDown,
    },
    arguments: down.arguments,
  },
}
