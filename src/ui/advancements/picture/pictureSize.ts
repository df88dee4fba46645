import type { Box } from '../../../advancement/layout'

/** The background shown around the tree, in the game's pixels. */
const MARGIN = 16
/** Within what every current browser can put on a canvas. */
const MAX_SIDE = 16_384
const MAX_AREA = 4096 * 4096
/** Largest first. Below the last, an icon is a speck. */
const SCALES = [4, 2, 1, 0.5, 0.25]

export interface PictureSize {
  /** The part of the tree's plane that is shown. */
  readonly box: Box
  /** The picture's pixels to one of the game's. */
  readonly scale: number
  readonly width: number
  readonly height: number
}

/** The largest picture of these bounds that a canvas can hold, if any. */
export function pictureSizeOf({ left, top, right, bottom }: Box): PictureSize | undefined {
  const box = {
    left: left - MARGIN,
    top: top - MARGIN,
    right: right + MARGIN,
    bottom: bottom + MARGIN,
  }
  return SCALES.map((scale) => ({
    box,
    scale,
    width: Math.ceil((box.right - box.left) * scale),
    height: Math.ceil((box.bottom - box.top) * scale),
  })).find(({ width, height }) => Math.max(width, height) <= MAX_SIDE && width * height <= MAX_AREA)
}
