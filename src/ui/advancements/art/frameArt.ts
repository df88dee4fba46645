import { FRAME_SIZE } from '../../../advancement/layout'
import type { Frame } from '../../../advancement/summary'

/** In the game, gold is done and grey is not. */
export type FrameTone = 'gold' | 'grey'

const PALETTES = {
  gold: { outline: '#000', light: '#f7d664', face: '#cf9a1d', shade: '#7a5410' },
  grey: { outline: '#000', light: '#fff', face: '#c6c6c6', shade: '#5b5b5b' },
}
type Ink = keyof (typeof PALETTES)[FrameTone]

/** Whether a pixel is in the shape, by its distances from the nearer side and the nearer end. */
const SHAPES: Record<Frame, (across: number, down: number) => boolean> = {
  task: (across, down) => across >= 1 && down >= 1 && across + down > 2,
  goal: (across, down) => across >= ([8, 5, 4, 3, 2, 2][down] ?? 1),
  challenge: (across, down) => {
    const [near, far] = [Math.min(across, down), Math.max(across, down)]
    return near >= ([0, 0, 0, 0, 1, 1, 2, 2, 2, 2, 2, 1, 0][far] ?? 0)
  },
}

function inkAt(frame: Frame, x: number, y: number): Ink | undefined {
  const last = FRAME_SIZE - 1
  const has = (right: number, down: number): boolean => {
    const [across, along] = [x + right, y + down].map((at) => Math.min(at, last - at))
    return (
      across !== undefined &&
      along !== undefined &&
      Math.min(across, along) >= 0 &&
      SHAPES[frame](across, along)
    )
  }
  if (!has(0, 0)) return undefined
  if (!has(-1, 0) || !has(1, 0) || !has(0, -1) || !has(0, 1)) return 'outline'
  const isLit = !has(-2, 0) || !has(0, -2)
  const isShaded = !has(2, 0) || !has(0, 2)
  if (isLit === isShaded) return 'face'
  return isLit ? 'light' : 'shade'
}

const images = new Map<string, string>()

/** The URL of a frame's picture, for CSS and for a canvas alike. */
export function frameImage(frame: Frame, tone: FrameTone): string {
  let image = images.get(frame + tone)
  if (!image) images.set(frame + tone, (image = drawFrame(frame, tone)))
  return image
}

function drawFrame(frame: Frame, tone: FrameTone): string {
  const paths = new Map<Ink, string>()
  for (let y = 0; y < FRAME_SIZE; y++) {
    for (let x = 0, start = 0; x < FRAME_SIZE; x++) {
      const ink = inkAt(frame, x, y)
      if (ink === inkAt(frame, x + 1, y)) continue
      if (ink) paths.set(ink, `${paths.get(ink) ?? ''}M${start} ${y}H${x + 1}v1H${start}z`)
      start = x + 1
    }
  }
  const body = Array.from(paths, ([ink, d]) => `<path fill="${PALETTES[tone][ink]}" d="${d}"/>`)
  const svg = `<svg xmlns="http://www.w3.org/2000/svg" width="${FRAME_SIZE}" height="${FRAME_SIZE}" viewBox="0 0 ${FRAME_SIZE} ${FRAME_SIZE}" shape-rendering="crispEdges">${body.join('')}</svg>`
  return `data:image/svg+xml,${encodeURIComponent(svg)}`
}
