import { connectorsIn, FRAME_SIZE, type TreeLayout } from '../../../advancement/layout'
import type { Display, Frame } from '../../../advancement/summary'
import { shortId, type ResourceId } from '../../../game/resourceId'
import type { IconAtlas } from '../../kit/iconAtlas'
import type { PictureSize } from './pictureSize'

const ICON_SIZE = 16
const ICON_INSET = (FRAME_SIZE - ICON_SIZE) / 2

export interface TreeArt {
  readonly tile: HTMLImageElement
  readonly frames: ReadonlyMap<Frame, HTMLImageElement>
  readonly atlas: IconAtlas
  readonly icons: HTMLImageElement
}

/** Draws a whole tree as the canvas on screen does, without the editor's own badges. */
export function paintTree(
  context: CanvasRenderingContext2D,
  { box, scale }: PictureSize,
  layout: TreeLayout,
  displayOf: (id: ResourceId) => Display,
  art: TreeArt,
): void {
  context.imageSmoothingEnabled = scale < 2
  context.scale(scale, scale)
  context.fillStyle = context.createPattern(art.tile, 'repeat') ?? 'black'
  context.fillRect(0, 0, context.canvas.width / scale, context.canvas.height / scale)
  context.translate(-box.left, -box.top)

  const connectors = new Path2D(connectorsIn(layout, box))
  Object.assign(context, { lineCap: 'square', strokeStyle: '#000', lineWidth: 3 })
  context.stroke(connectors)
  Object.assign(context, { strokeStyle: '#fff', lineWidth: 1 })
  context.stroke(connectors)

  for (const { id, x, y } of layout.nodes.values()) {
    const display = displayOf(id)
    const picture = art.frames.get(display.frame)
    if (picture) context.drawImage(picture, x, y, FRAME_SIZE, FRAME_SIZE)
    paintIcon(context, art, display, x + ICON_INSET, y + ICON_INSET)
  }
}

function paintIcon(
  context: CanvasRenderingContext2D,
  { atlas: { size, columns, cells }, icons }: TreeArt,
  { icon, hasGlint }: Display,
  x: number,
  y: number,
): void {
  const cell = cells.get(shortId(icon ?? ''))
  if (cell !== undefined) {
    const [left, top] = [(cell % columns) * size, Math.floor(cell / columns) * size]
    context.drawImage(icons, left, top, size, size, x, y, ICON_SIZE, ICON_SIZE)
    if (hasGlint) context.drawImage(glintOver(icons, left, top, size), x, y, ICON_SIZE, ICON_SIZE)
    return
  }
  // The missing texture.
  context.fillStyle = '#111'
  context.fillRect(x + 2, y + 2, 12, 12)
  context.fillStyle = '#d63bd6'
  context.fillRect(x + 2, y + 2, 6, 6)
  context.fillRect(x + 8, y + 8, 6, 6)
}

/** The enchantment's shine, cut to the shape of one icon of the atlas. */
function glintOver(
  icons: HTMLImageElement,
  left: number,
  top: number,
  size: number,
): HTMLCanvasElement {
  const canvas = Object.assign(document.createElement('canvas'), { width: size, height: size })
  const context = canvas.getContext('2d')
  if (!context) return canvas
  const shine = context.createLinearGradient(0, 0, size, size / 2)
  shine.addColorStop(0.2, '#8a3dff59')
  shine.addColorStop(0.5, '#e9c8ffc0')
  shine.addColorStop(0.8, '#8a3dff59')
  context.drawImage(icons, -left, -top)
  Object.assign(context, { globalCompositeOperation: 'source-in', fillStyle: shine })
  context.fillRect(0, 0, size, size)
  return canvas
}
