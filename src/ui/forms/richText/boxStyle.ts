import type { CSSProperties } from 'react'
import type { TextStyle } from '../../../syntax/textRuns'
import { cssOfStyle } from '../../kit/GameText'

/** The game's own purple, the default for lore and challenges, is too dim to type in. */
const LEGIBLE_PURPLE = '#e070e0'

/** How the editor draws text that has no style of its own. */
export function cssOfBox(base: TextStyle): CSSProperties {
  return cssOfStyle(base.color === 'dark_purple' ? { ...base, color: LEGIBLE_PURPLE } : base)
}
