import { idAsWords } from '../../game/resourceId'
import { FEATURE_FLAGS } from '../../pack/packMeta'
import { field, int, list, object, oneOf, required, string, union } from '../build'
import type { Field } from '../schema'
import { textComponent } from './itemsAndText'

const legacyRange = union(
  { label: 'One format', schema: int() },
  { label: 'Lowest and highest', schema: list('format', int(), { minItems: 2, maxItems: 2 }) },
  {
    label: 'Named ends',
    schema: object(
      required('min_inclusive', 'Lowest format', int()),
      required('max_inclusive', 'Highest format', int()),
    ),
  },
)

const format = union(
  { label: 'Major', schema: int() },
  { label: 'Major and minor', schema: list('number', int(), { minItems: 1, maxItems: 2 }) },
)

// Every version is offered both sets of keys, since a range of versions may need both.
const minAndMax: Field[] = [
  field('min_format', 'Oldest format, read from 1.21.9', format),
  field('max_format', 'Newest format, read from 1.21.9', format),
]

const pack = object(
  required('description', 'Description', textComponent),
  ...minAndMax,
  field('pack_format', 'Format, needed to reach 1.21.8 or older', int()),
  field('supported_formats', 'Range of formats, only to reach 1.21.8 or older', legacyRange),
)

const overlay = object(
  required('directory', 'Folder that holds its data folder', string()),
  ...minAndMax,
  field('formats', 'Range of formats, only if an overlay reaches 1.21.8 or older', legacyRange),
)

const filterRule = object(
  field('namespace', 'Regular expression for the namespace', string()),
  field('path', 'Regular expression for the path', string()),
)

const feature = oneOf(
  ...Object.entries(FEATURE_FLAGS).map(([flag, span]) => ({
    value: `minecraft:${flag}`,
    label: idAsWords(flag),
    ...span,
  })),
)

/** For completion and hover. `analysis/meta` does the checking, since its rules span several keys. */
export const packMeta = object(
  required('pack', 'Description and versions', pack),
  field(
    'overlays',
    'Files for some versions only',
    object(required('entries', 'Overlays; later ones win', list('overlay', overlay))),
  ),
  field(
    'filter',
    'Files to hide in lower packs',
    object(required('block', 'Rules', list('rule', filterRule))),
  ),
  field(
    'features',
    'Experiments that the world must have',
    object(required('enabled', 'Experiments', list('experiment', feature))),
  ),
)
