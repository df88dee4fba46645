// Components that describe an entity, on the entity itself or on the item that spawns it.
import { idAsWords, toResourceId } from '../../../game/resourceId'
import { atLeast, type GameVersion } from '../../../game/versions'
import { childOf } from '../../../syntax/value'
import { field, id, oneOf } from '../../build'
import type { Field, Schema } from '../../schema'
import type { Recursive } from '../recursive'
import { invalid, missing } from '../rules'
import { dyeColour, freeNbt, nbtStartingAs } from '../values'
import { paintingVariant } from './inline'

/** Free NBT, but for the `id` that says what it is the data of. */
export function nbtWithId(registry: string, example: string): Schema {
  return {
    ...nbtStartingAs({ id: example }),
    name: registry === 'entity_type' ? 'entityData' : 'blockData',
    rule: (node, game) => {
      if (node.type !== 'object') return undefined
      const type = childOf(node, 'id')
      if (type?.type !== 'string') return missing(node, `This needs an "id", such as "${example}".`)
      const known = game.registry(registry)
      if (!known?.exact || known.ids.has(toResourceId(type.value))) return undefined
      // Before 1.21.9 the id is not read until the data is used.
      const severity = atLeast(game.version, '1.21.10') ? 'error' : 'warning'
      const noun = idAsWords(registry).toLowerCase()
      return {
        ...invalid(type, `There is no ${noun} "${type.value}".`, severity),
        code: 'unknown-id',
      }
    },
  }
}

function words(names: string): Schema {
  return oneOf(...names.split(' '))
}

/** Labelled by its id: `cat/sound_variant` is "Cat sound variant". */
function trait(key: string, schema: Schema, since: GameVersion = '1.21.5'): Field {
  const label = idAsWords(key.replace('/', '_')).replace('color', 'colour')
  return field(key, label, schema, { since })
}

/** A trait whose values are the entries of the registry of the same name. */
function registered(key: string, since?: GameVersion): Field {
  return trait(key, id(key.replace('/', '_')), since)
}

export function entityComponents({ text }: Recursive): Field[] {
  return [
    field('entity_data', 'Entity data', nbtWithId('entity_type', 'minecraft:pig'), {
      help: 'NBT for the entity that it spawns.',
    }),
    field('bucket_entity_data', 'Bucketed mob data', freeNbt, {
      help: 'NBT for the mob in the bucket, such as Health and NoAI.',
    }),
    ...['cat', 'chicken', 'cow', 'frog', 'pig', 'wolf'].map((mob) => registered(`${mob}/variant`)),
    registered('zombie_nautilus/variant', '1.21.11'),
    registered('wolf/sound_variant'),
    ...['cat', 'chicken', 'cow', 'pig'].map((mob) => registered(`${mob}/sound_variant`, '26.1')),
    trait('axolotl/variant', words('lucy wild gold cyan blue')),
    trait('fox/variant', words('red snow')),
    trait('horse/variant', words('white creamy chestnut brown black gray dark_brown')),
    trait('llama/variant', words('creamy white brown gray')),
    trait('mooshroom/variant', words('red brown')),
    trait('painting/variant', paintingVariant(text)),
    trait('parrot/variant', words('red_blue blue green yellow_blue gray')),
    trait('rabbit/variant', words('brown white black white_splotched gold salt evil')),
    trait('salmon/size', words('small medium large')),
    trait(
      'tropical_fish/pattern',
      words(
        'kob sunstreak snooper dasher brinely spotty flopper stripey glitter blockfish betty clayfish',
      ),
    ),
    trait('villager/variant', id('villager_type')),
    ...[
      'cat/collar',
      'wolf/collar',
      'sheep/color',
      'shulker/color',
      'tropical_fish/base_color',
      'tropical_fish/pattern_color',
    ].map((key) => trait(key, dyeColour)),
    trait('cushion/color', dyeColour, '26.3'),
  ]
}
