import { boolean, field, floatRange, id, idSet, intRange, lazyId, named, object } from '../build'
import type { Schema } from '../schema'
import { fluidStates } from './blockState'
import { blockPredicate } from './itemsAndText'

const water = { initial: 'minecraft:water' }

const fluidPredicate = object(
  field('fluid', 'Fluid', { ...id('fluid'), ...water }, { main: true, until: '1.20.4' }),
  field('fluids', 'Fluid', { ...idSet('fluid'), ...water }, { main: true, since: '1.20.6' }),
  field('tag', 'Fluid tag', lazyId('tag/fluid'), { until: '1.20.4' }),
  field('state', 'Fluid state', fluidStates, { help: 'Only flowing fluid has a level.' }),
)

const position = object(
  field('x', 'X', floatRange, { usual: true }),
  field('y', 'Y', floatRange, { usual: true, help: 'The height. Sea level is 63.' }),
  field('z', 'Z', floatRange, { usual: true }),
)

export const dimension: Schema = { ...lazyId('dimension'), initial: 'minecraft:overworld' }

export const locationPredicate: Schema = named(
  'locationPredicate',
  object(
    field('biome', 'Biome', lazyId('worldgen/biome'), { until: '1.20.4' }),
    field('biomes', 'Biome', idSet('worldgen/biome'), { since: '1.20.6' }),
    field('structure', 'Structure', lazyId('worldgen/structure'), {
      until: '1.20.4',
      mistakenAs: ['feature'],
    }),
    field('structures', 'Structure', idSet('worldgen/structure'), {
      since: '1.20.6',
      mistakenAs: ['feature'],
    }),
    field('dimension', 'Dimension', dimension, { mistakenAs: ['dimensions', 'world'] }),
    field('block', 'Block', blockPredicate, { help: 'The block at this very spot.' }),
    field('fluid', 'Fluid', fluidPredicate, { help: 'The water or lava at this very spot.' }),
    field('position', 'Position', position, { help: 'World coordinates.', mistakenAs: ['pos'] }),
    field('light', 'Light', object(field('light', 'Light level', intRange, { main: true })), {
      help: 'From 0 to 15: the brighter of the light from the sky and from blocks.',
    }),
    field('can_see_sky', 'Under open sky', boolean, {
      since: '1.21.1',
      help: 'Whether full sky light reaches the spot, by day or night.',
    }),
    field('smokey', 'In campfire smoke', boolean, {
      help: 'Whether a lit campfire is at most five blocks below.',
      mistakenAs: ['smoky'],
    }),
  ),
)

export const distancePredicate: Schema = object(
  field('absolute', 'In a straight line', floatRange, { main: true, help: 'In blocks.' }),
  field('horizontal', 'Horizontally', floatRange, { help: 'In blocks, leaving out height.' }),
  field('x', 'Along X', floatRange, { help: 'Blocks east or west. Never negative.' }),
  field('y', 'Along Y', floatRange, { help: 'Blocks up or down. Never negative.' }),
  field('z', 'Along Z', floatRange, { help: 'Blocks north or south. Never negative.' }),
)
