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
    const { frame, icon } = displayOf(id)
    const picture = art.frames.get(frame)
    if (picture) context.drawImage(picture, x, y, FRAME_SIZE, FRAME_SIZE)
    paintIcon(context, art, icon, x + ICON_INSET, y + ICON_INSET)
  }
}

function paintIcon(
  context: CanvasRenderingContext2D,
  { atlas: { size, columns, cells }, icons }: TreeArt,
  item: ResourceId | undefined,
  x: number,
  y: number,
): void {
  const cell = cells.get(shortId(item ?? ''))
  if (cell !== undefined) {
    const [left, top] = [(cell % columns) * size, Math.floor(cell / columns) * size]
    context.drawImage(icons, left, top, size, size, x, y, ICON_SIZE, ICON_SIZE)
    return
  }
  // The missing texture.
  context.fillStyle = '#111'
  context.fillRect(x + 2, y + 2, 12, 12)
  context.fillStyle = '#d63bd6'
  context.fillRect(x + 2, y + 2, 6, 6)
  context.fillRect(x + 8, y + 8, 6, 6)
}
