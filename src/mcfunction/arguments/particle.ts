import { namespaceOf, shortId } from '../../game/resourceId'
import { any } from '../../schema/build'
import { particleOptions, requiredOptions } from '../../schema/definitions/particle'
import type { ParticleValue } from '../command'
import type { CommandReader } from '../reader'
import { readBlock } from './block'
import { readCompound } from './data'
import { readId } from './ids'
import { readItemStack } from './item'
import { readNumber } from './numbers'

/** The words after the id in 1.20.4: a block, an item, a float or an int each. */
const OLD_OPTIONS = new Map(
  Object.entries({
    block: 'B',
    block_marker: 'B',
    falling_dust: 'B',
    item: 'S',
    dust: 'ffff',
    dust_color_transition: 'fffffff',
    sculk_charge: 'f',
    shriek: 'i',
    vibration: 'fffi',
  }),
)

export function readParticle(reader: CommandReader): ParticleValue {
  const { version } = reader.game
  const particle = readId(reader, { kind: 'particle_type' })
  const name = shortId(particle.id)
  if (version === '1.20.4') {
    const words = Array.from(OLD_OPTIONS.get(name) ?? '', (letter) => {
      reader.expect(' ')
      if (letter === 'B') return readBlock(reader, false)
      return letter === 'S' ? readItemStack(reader) : readNumber(reader, letter === 'i')
    })
    return { kind: 'particle', particle, words }
  }
  if (reader.peek() === '{') {
    const isKnown = namespaceOf(particle.id) === 'minecraft' && !reader.overlapsHole(particle)
    return {
      kind: 'particle',
      particle,
      options: readCompound(reader, isKnown ? particleOptions(name) : any),
      words: [],
    }
  }
  const missing = requiredOptions(name, version).map(({ key }) => `${key}:…`)
  if (missing.length > 0) {
    reader.offer(reader.at, { words: ['{'], type: 'operator' })
    reader.fail(
      'missing-field',
      `This particle needs options: ${name}{${missing.join(',')}}.`,
      particle,
    )
  }
  return { kind: 'particle', particle, words: [] }
}
