import { shortId } from '../../game/resourceId'
import type { Step } from '../../mcfunction/command'
import type { CommandSite, ValueSite, VersionStep } from '../rules'
import { itemsOf, numberOf, shortIdOf, structOf, type Struct, type Value } from '../value/tree'

const WHITE = [1, 1, 1, 1]
const ALWAYS_WHITE = 'A flash is always white before 1.21.9. Remove its colour.'

function addPitch(site: CommandSite, steps: readonly Step[]): void {
  const angle = steps.find(({ name }) => name === 'angle')
  if (angle) site.replace({ start: angle.end, end: angle.end }, ' 0')
}

function removePitch(site: CommandSite, steps: readonly Step[]): void {
  const rotation = steps.find(({ name }) => name === 'rotation')
  if (!rotation) return
  const [yaw = '', pitch] = site.textOf(rotation).split(' ')
  if (Number(pitch) === 0) site.replace(rotation, yaw)
  else site.note('A spawn point has no pitch before 1.21.9. Remove the second angle.')
}

function noteBorder(site: CommandSite, [, action]: readonly Step[]): void {
  if (action && action.name !== 'get')
    site.note(
      'All dimensions share one world border before 1.21.9, and each has its own from then on. Check which this is meant for.',
    )
}

function isWhite(colour: Value | undefined): boolean {
  const parts = itemsOf(colour).map(numberOf)
  return numberOf(colour) === -1 || parts.join() === WHITE.join()
}

function colourFlash(site: CommandSite, step: Step): void {
  const { value } = step
  if (typeof value !== 'object' || value.kind !== 'particle') return
  if (shortId(value.particle.id) !== 'flash' || site.isHidden(step)) return
  site.replace({ start: value.particle.end, end: step.end }, `{color:[${WHITE.join()}]}`)
}

function uncolourFlash(site: CommandSite, step: Step): void {
  const { value } = step
  if (typeof value !== 'object' || value.kind !== 'particle' || !value.options) return
  if (shortId(value.particle.id) !== 'flash') return
  if (isWhite(structOf(site.valueOf(value.options))?.get('color'))) site.replace(value.options, '')
  else site.note(ALWAYS_WHITE)
}

function cloudFlash({ value }: ValueSite): Struct | undefined {
  const particle = structOf(structOf(value)?.get('custom_particle'))
  return shortIdOf(particle?.get('type')) === 'flash' ? particle : undefined
}

function colourCloud(site: ValueSite): void {
  const flash = cloudFlash(site)
  if (!flash?.has('color')) flash?.set('color', -1)
}

function uncolourCloud(site: ValueSite): void {
  const flash = cloudFlash(site)
  if (isWhite(flash?.get('color'))) flash?.take('color')
  else if (flash?.has('color')) site.note(ALWAYS_WHITE)
}

export const to1_21_10: VersionStep = {
  older: '1.21.8',
  newer: '1.21.10',
  renamedIds: {
    block: { chain: 'iron_chain' },
    item: { chain: 'iron_chain' },
    recipe: { chain: 'iron_chain' },
    loot_table: { 'blocks/chain': 'blocks/iron_chain' },
    advancement: { 'recipes/decorations/chain': 'recipes/decorations/iron_chain' },
  },
  up: {
    rewrittenIds: { particle_type: ['flash'] },
    values: { entityNbt: colourCloud },
    arguments: {
      'minecraft:particle': colourFlash,
    },
    commands: {
      spawnpoint: addPitch,
      setworldspawn: addPitch,
      worldborder: noteBorder,
      gamerule(site, [, rule]) {
        if (rule?.name === 'spawnChunkRadius')
          site.note(
            'There are no spawn chunks from 1.21.9. Remove this, and keep chunks loaded with forceload.',
          )
      },
    },
  },
  down: {
    rewrittenIds: { particle_type: ['flash'] },
    values: { entityNbt: uncolourCloud },
    arguments: {
      'minecraft:particle': uncolourFlash,
    },
    commands: { spawnpoint: removePitch, setworldspawn: removePitch, worldborder: noteBorder },
  },
}
