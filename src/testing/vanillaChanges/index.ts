import type { GameVersion } from '../../game/versions'
import { CHANGES as in1_20_6 } from './1.20.6'
import { CHANGES as in1_21_1 } from './1.21.1'
import { CHANGES as in1_21_3 } from './1.21.3'
import { CHANGES as in1_21_4 } from './1.21.4'
import { CHANGES as in1_21_5 } from './1.21.5'
import { CHANGES as in1_21_6 } from './1.21.6'
import { CHANGES as in1_21_8 } from './1.21.8'
import { CHANGES as in1_21_10 } from './1.21.10'
import { CHANGES as in1_21_11 } from './1.21.11'
import { CHANGES as in26_1 } from './26.1'
import { CHANGES as in26_2 } from './26.2'
import { CHANGES as in26_3 } from './26.3'
import type { ContentChange } from './contentChange'

/** By the newer version of each step. */
export const CONTENT_CHANGES: Partial<Record<GameVersion, readonly ContentChange[]>> = {
  '1.20.6': in1_20_6,
  '1.21.1': in1_21_1,
  '1.21.3': in1_21_3,
  '1.21.4': in1_21_4,
  '1.21.5': in1_21_5,
  '1.21.6': in1_21_6,
  '1.21.8': in1_21_8,
  '1.21.10': in1_21_10,
  '1.21.11': in1_21_11,
  '26.1': in26_1,
  '26.2': in26_2,
  '26.3': in26_3,
}

export function explains({ files, at }: ContentChange, path: string, place: string): boolean {
  return (
    (typeof files === 'string' ? files === path : files.test(path)) && (at?.test(place) ?? true)
  )
}
