import { hierarchy, tree, type HierarchyNode } from 'd3-hierarchy'
import type { ResourceId } from '../game/resourceId'

// Every length here is in the game's pixels.
export const FRAME_SIZE = 26
const COLUMN_WIDTH = 28
const ROW_HEIGHT = 27
const FRAME_INSET = 3

export interface Box {
  readonly left: number
  readonly top: number
  readonly right: number
  readonly bottom: number
}

export interface PlacedNode {
  readonly id: ResourceId
  /** The nearest ancestor that is drawn. */
  readonly parent: PlacedNode | undefined
  /** Top to bottom. */
  readonly children: readonly PlacedNode[]
  readonly column: number
  /** The frame's top left corner. */
  readonly x: number
  readonly y: number
}

export interface TreeLayout {
  readonly nodes: ReadonlyMap<ResourceId, PlacedNode>
  /** Each from top to bottom. */
  readonly columns: readonly (readonly PlacedNode[])[]
  readonly bounds: Box
}

/**
 * The game's tidy tree, or several, one below another. The first root is at y = 0, so that it
 * stays put as the tree grows.
 */
export function layOut(
  roots: readonly ResourceId[],
  childrenOf: (id: ResourceId) => readonly ResourceId[],
): TreeLayout {
  // Linked by hand, since `hierarchy` takes quadratic time over the heights of a long chain.
  const start = hierarchy('')
  const queue: HierarchyNode<ResourceId>[] = [start]
  for (const parent of queue) {
    const ids = parent === start ? roots : childrenOf(parent.data)
    const children = ids.map((id) => Object.assign(hierarchy(id), { parent }))
    if (children.length > 0) parent.children = children
    for (const child of children) queue.push(child)
  }
  tree<ResourceId>()
    .nodeSize([1, 1])
    .separation(() => 1)(start)

  const nodes = new Map<ResourceId, PlacedNode & { children: PlacedNode[] }>()
  const columns: PlacedNode[][] = []
  const bounds = { left: FRAME_INSET, top: 0, right: 0, bottom: 0 }
  const firstRow = queue[1]?.x ?? 0
  for (const { data: id, parent: above, x: row = 0 } of queue.slice(1)) {
    const parent = above ? nodes.get(above.data) : undefined
    const column = parent ? parent.column + 1 : 0
    const [x, y] = [column * COLUMN_WIDTH + FRAME_INSET, Math.floor((row - firstRow) * ROW_HEIGHT)]
    const node = { id, parent, children: [], column, x, y }
    nodes.set(id, node)
    parent?.children.push(node)
    ;(columns[column] ??= []).push(node)
    bounds.top = Math.min(bounds.top, y)
    bounds.right = Math.max(bounds.right, x + FRAME_SIZE)
    bounds.bottom = Math.max(bounds.bottom, y + FRAME_SIZE)
  }
  return { nodes, columns, bounds }
}

function columnsIn({ columns }: TreeLayout, box: Box): TreeLayout['columns'] {
  const first = Math.max(0, Math.floor(box.left / COLUMN_WIDTH) - 1)
  return columns.slice(first, Math.max(0, Math.ceil(box.right / COLUMN_WIDTH)))
}

export function nodesIn(layout: TreeLayout, box: Box): PlacedNode[] {
  return columnsIn(layout, box).flatMap((column) =>
    column.filter(
      ({ x, y }) =>
        y + FRAME_SIZE >= box.top &&
        y <= box.bottom &&
        x + FRAME_SIZE >= box.left &&
        x <= box.right,
    ),
  )
}

/** SVG path data along the middle of the connectors that cross a box, and lead to a node that `leadsTo` accepts. */
export function connectorsIn(
  layout: TreeLayout,
  box: Box,
  leadsTo?: (node: PlacedNode) => boolean,
): string {
  const middle = FRAME_SIZE / 2 + 0.5
  let path = ''
  for (const { x, y, children: all } of columnsIn(layout, box).flat()) {
    const children = leadsTo ? all.filter(leadsTo) : all
    const [first, last] = [children[0], children.at(-1)]
    if (!first || !last) continue
    const trunk = x + FRAME_SIZE + 1
    const [top, bottom] = [
      Math.max(Math.min(first.y, y) + middle, box.top),
      Math.min(Math.max(last.y, y) + middle, box.bottom),
    ]
    if (top > bottom) continue
    path += `M${x + middle} ${y + middle}H${trunk}M${trunk} ${top}V${bottom}`
    for (const child of children) {
      const level = child.y + middle
      if (level >= top && level <= bottom) path += `M${trunk} ${level}H${child.x + middle}`
    }
  }
  return path
}

export type Direction = 'left' | 'right' | 'up' | 'down'

/** Left is the parent, right the middle child, and up and down stay in the column. */
export function neighbourOf(
  layout: TreeLayout,
  node: PlacedNode,
  direction: Direction,
): PlacedNode | undefined {
  if (direction === 'left') return node.parent
  if (direction === 'right') return node.children[Math.floor((node.children.length - 1) / 2)]
  const column = layout.columns[node.column] ?? []
  return column[column.indexOf(node) + (direction === 'up' ? -1 : 1)]
}
