import { uuidInts } from '../../syntax/snbt'
import { ArrayTag, numberTag, type Tag } from '../nbt/tag'
import type { Random } from './random'

export function uuidOf(ints: readonly number[]): string {
  return ints
    .map((int) => (int >>> 0).toString(16).padStart(8, '0'))
    .join('')
    .replace(/^(.{8})(.{4})(.{4})(.{4})/, '$1-$2-$3-$4-')
}

export function uuidTag(uuid: string): ArrayTag {
  return new ArrayTag(
    'int',
    (uuidInts(uuid) ?? []).map((int) => numberTag('int', int)),
  )
}

export function uuidFromTag(tag: Tag | undefined): string | undefined {
  if (!(tag instanceof ArrayTag) || tag.items.length !== 4) return undefined
  return uuidOf(tag.items.map(({ value }) => value))
}

/** Of version 4, as the game's are. */
export function randomUuid(random: Random): string {
  const int = (): number => random.int(0, 2 ** 32 - 1)
  return uuidOf([int(), (int() & ~0xf000) | 0x4000, (int() >>> 2) | (1 << 31), int()])
}
