// What is known of the NBT of entities and blocks, so that the items, texts and commands in it are converted.
// It is loose: every other key is left alone. Rules can name one key, as in `entityNbt/CustomName`.
import {
  any,
  computed,
  field,
  id,
  list,
  map,
  named,
  object,
  string,
  union,
  versioned,
} from '../../schema/build'
import { filterable } from '../../schema/definitions/components/contents'
import {
  componentPatch,
  itemPredicate,
  itemStack,
  storedText,
} from '../../schema/definitions/itemsAndText'
import { particle } from '../../schema/definitions/particle'
import type { Schema } from '../../schema/schema'

/** Each key of the record is one or more NBT keys, parted by spaces. */
function keyed(schemas: Readonly<Record<string, Schema>>): Schema {
  const byKey = new Map(
    Object.entries(schemas).flatMap(([keys, schema]) =>
      keys.split(' ').map((key) => [key, schema] as const),
    ),
  )
  return map('Key', string(), (key) => byKey.get(key) ?? any)
}

function listOf(item: Schema): Schema {
  return list('Entry', item)
}

const entity = computed(() => entityNbt)
const block = computed(() => blockNbt)

/** An item's `tag` in 1.20.4. The rest of it is turned into components as a whole. */
export const itemNbt = keyed({ EntityTag: entity })

const taggedStack: Schema = {
  ...itemStack,
  fields: [...itemStack.fields.filter(({ key }) => key !== 'tag'), field('tag', 'Data', itemNbt)],
}

/** An empty compound is an empty slot. */
const item = union({
  label: 'Item',
  schema: versioned(taggedStack, { '1.20.6': itemStack }),
  when: (node) => node.type === 'object' && node.entries.length > 0,
})

const blockState = named(
  'blockState',
  union(
    {
      label: 'With properties',
      schema: object(
        field('Name', 'Block', id('block'), { until: '26.2' }),
        field('id', 'Block', id('block'), { since: '26.3' }),
      ),
    },
    { label: 'Just a block', schema: id('block'), since: '26.3' },
  ),
)

const spawnData = keyed({ entity })
const spawnPotentials = listOf(keyed({ data: spawnData }))
const trialConfig = keyed({ spawn_potentials: spawnPotentials })

const SHARED = {
  'CustomName LastOutput': storedText,
  Command: string('command'),
  'Item item': item,
  Items: listOf(item),
  SpawnData: spawnData,
  SpawnPotentials: spawnPotentials,
}

export const entityNbt: Schema = named(
  'entityNbt',
  keyed({
    ...SHARED,
    id: id('entity_type'),
    'text description': storedText,
    'SelectedItem SaddleItem ArmorItem DecorItem body_armor_item FireworksItem Trident weapon':
      item,
    'Inventory EnderItems ArmorItems HandItems': listOf(item),
    equipment: map('Slot', string(), item),
    Offers: keyed({ Recipes: listOf(keyed({ 'buy buyB sell': item })) }),
    'Passengers ender_pearls': listOf(entity),
    'ShoulderEntityLeft ShoulderEntityRight': entity,
    RootVehicle: keyed({ Entity: entity }),
    'block_state BlockState DisplayState carriedBlockState inBlockState': blockState,
    TileEntityData: block,
    'Particle custom_particle': versioned(any, { '1.20.6': particle }),
    attributes: listOf(keyed({ id: id('attribute') })),
    Attributes: listOf(keyed({ Name: id('attribute') })),
  }),
)

export const blockNbt: Schema = named(
  'blockNbt',
  keyed({
    ...SHARED,
    custom_name: storedText,
    'front_text back_text': keyed({ 'messages filtered_messages': listOf(filterable(storedText)) }),
    'Book RecordItem': item,
    components: versioned(any, { '1.20.6': componentPatch }),
    lock: versioned(any, { '1.21.3': itemPredicate }),
    Bees: listOf(keyed({ EntityData: entity })),
    bees: listOf(keyed({ entity_data: entity })),
    blockState,
    spawn_data: spawnData,
    'normal_config ominous_config': trialConfig,
    config: keyed({ key_item: item }),
    server_data: keyed({ items_to_eject: listOf(item) }),
    shared_data: keyed({ display_item: item }),
  }),
)

/** A pack's own data, which no rule may change. */
export const storageNbt: Schema = named('storageNbt', any)

/** By the name that a file's schema gives to free NBT, written as data or in a string. */
export const NBT_SCHEMAS: Readonly<Record<string, Schema>> = {
  entityData: entityNbt,
  blockData: blockNbt,
  entityTest: entityNbt,
  blockTest: blockNbt,
}
