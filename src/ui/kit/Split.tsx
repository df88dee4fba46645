import type { ReactElement, ReactNode } from 'react'
import { Group, Panel, Separator } from 'react-resizable-panels'
import css from './Split.module.css'

interface SplitProps {
  /** The narrower pane, which keeps its width in pixels as the window changes. May come and go. */
  readonly side: ReactNode
  readonly sideAt: 'left' | 'right'
  readonly sideWidth: number
  readonly children: ReactNode
}

export function Split({ side, sideAt, sideWidth, children }: SplitProps): ReactElement {
  const sidePanel = side && (
    <Panel
      defaultSize={sideWidth}
      minSize={sideWidth * 0.75}
      groupResizeBehavior="preserve-pixel-size"
    >
      {side}
    </Panel>
  )
  const mainPanel = <Panel minSize={280}>{children}</Panel>
  return (
    <Group className={css.group}>
      {sideAt === 'left' ? sidePanel : mainPanel}
      {side && <Separator aria-label="Resize panes" className={css.separator} />}
      {sideAt === 'left' ? mainPanel : sidePanel}
    </Group>
  )
}
