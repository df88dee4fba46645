import { uuidInts, uuidOf } from '../../syntax/snbt'
import { ArrayTag, numberTag, type Tag } from '../nbt/tag'
import type { Random } from './random'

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
