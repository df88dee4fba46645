import { field, floatRange, id, idSet, list, object, versioned } from '../build'
import type { Schema } from '../schema'

export const blockPredicate: Schema = object(
  field('blocks', 'Block', versioned(list('Block', id('block')), { '1.20.6': idSet('block') }), {
    main: true,
  }),
  field('tag', 'Block tag', id('tag/block'), { until: '1.20.4' }),
)

export const locationPredicate: Schema = object(
  field('biome', 'Biome', id('worldgen/biome'), { until: '1.20.4' }),
  field('biomes', 'Biome', idSet('worldgen/biome'), { since: '1.20.6' }),
  field('structure', 'Structure', id('worldgen/structure'), { until: '1.20.4' }),
  field('structures', 'Structure', idSet('worldgen/structure'), { since: '1.20.6' }),
  field('dimension', 'Dimension', id('dimension')),
  field('block', 'Block', blockPredicate),
  field(
    'position',
    'Position',
    object(
      ...['x', 'y', 'z'].map((axis) =>
        field(axis, axis.toUpperCase(), floatRange, { usual: true }),
      ),
    ),
  ),
)

export const distancePredicate: Schema = object(
  field('absolute', 'In a straight line', floatRange, { main: true }),
  field('horizontal', 'Horizontally', floatRange),
  ...['x', 'y', 'z'].map((axis) => field(axis, `Along ${axis.toUpperCase()}`, floatRange)),
)
