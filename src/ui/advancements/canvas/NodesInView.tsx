import { useLayoutEffect, useMemo, useState, type ReactElement } from 'react'
import { nodesIn, type Box, type PlacedNode, type TreeLayout } from '../../../advancement/layout'

interface NodesInViewProps {
  readonly layout: TreeLayout
  readonly box: Box
  /** Drawn wherever it is. */
  readonly always: PlacedNode | undefined
  readonly children: (node: PlacedNode) => ReactElement
}

/** Draws the nodes that cross a box. */
export function NodesInView({ layout, box, always, children }: NodesInViewProps): ReactElement[] {
  // The view follows a new layout before the paint. Until it has, the same nodes stay, or a
  // screenful would be made for the old box and thrown away unseen.
  const [followed, setFollowed] = useState(layout)
  // oxlint-disable-next-line react/set-state-in-effect -- it joins the render that the view asks for
  useLayoutEffect(() => setFollowed(layout), [layout])
  const inView = useMemo(() => nodesIn(followed, box), [followed, box])
  const nodes = new Set([...inView.map(({ id }) => layout.nodes.get(id)), always])
  return [...nodes].flatMap((node) => (node ? children(node) : []))
}
