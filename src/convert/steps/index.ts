import type { VersionStep } from '../rules'
import { to1_20_6 } from './1.20.6'
import { to1_21_1 } from './1.21.1'
import { to1_21_3 } from './1.21.3'
import { to1_21_4 } from './1.21.4'
import { to1_21_5 } from './1.21.5'
import { to1_21_6 } from './1.21.6'
import { to1_21_8 } from './1.21.8'
import { to1_21_10 } from './1.21.10'
import { to1_21_11 } from './1.21.11'
import { to26_1 } from './26.1'
import { to26_2 } from './26.2'
import { to26_3 } from './26.3'

export const STEPS: readonly VersionStep[] = [
  to1_20_6,
  to1_21_1,
  to1_21_3,
  to1_21_4,
  to1_21_5,
  to1_21_6,
  to1_21_8,
  to1_21_10,
  to1_21_11,
  to26_1,
  to26_2,
  to26_3,
]
