import { dyeColour } from '../../schema/definitions/values'
import type { VersionStep } from '../rules'

const DYEING = dyeColour.values.flatMap(({ value }) => [`dye_${value}_bed`, `dye_${value}_carpet`])

const gone = (instead: string): string =>
  `This sound is gone from 1.21.6. The nearest is ${instead}.`

export const to1_21_6: VersionStep = {
  older: '1.21.5',
  newer: '1.21.6',
  renamedIds: {
    'tag/block': {
      plays_ambient_desert_block_sounds: 'triggers_ambient_desert_dry_vegetation_block_sounds',
    },
    advancement: Object.fromEntries(
      DYEING.map((name) => [`recipes/building_blocks/${name}`, `recipes/decorations/${name}`]),
    ),
  },
  up: {
    changedIds: {
      sound_event: {
        'block.sand.wind': gone('block.dry_grass.ambient'),
        'entity.leash_knot.break': gone('item.lead.untied or item.lead.break'),
        'entity.leash_knot.place': gone('item.lead.tied'),
      },
    },
  },
  down: {},
}
