import clsx from 'clsx'
import { useEffect, useEffectEvent, useRef, useState, type ReactElement } from 'react'
import { Dialog, Popover } from 'react-aria-components'
import { cssOfBox } from './boxStyle'
import list from '../../kit/list.module.css'
import { ChipPanel } from './ChipPanel'
import { ColorPanel } from './ColorPanel'
import { BASIC_FEATURES, type RichTextEditorProps } from './editorProps'
import { EventPanel } from './EventPanel'
import { InsertPanel } from './InsertPanel'
import { PANEL_NAMES, type PanelName, type PanelProps } from './panelProps'
import css from './richText.module.css'
import { selectedChip, stepPast } from './textDocument'
import { TextToolbar } from './TextToolbar'
import { useTextView } from './useTextView'

const PANELS: Record<PanelName, (props: PanelProps) => ReactElement | null> = {
  color: ColorPanel,
  translate: InsertPanel,
  insert: InsertPanel,
  chip: ChipPanel,
  events: EventPanel,
}

export function RichTextField(props: RichTextEditorProps): ReactElement {
  const { game, features = BASIC_FEATURES, baseStyle = {}, pinToolbar } = props
  const box = useRef<HTMLDivElement>(null)
  const [panel, open] = useState<PanelName>()
  const isOpen = panel !== undefined
  const view = useTextView(box, props, () => open('chip'), isOpen)

  const refocus = useEffectEvent(() => view.focus())
  useEffect(() => (isOpen ? () => refocus() : undefined), [isOpen])

  const close = (): void => {
    if (panel !== 'color' && panel !== 'events') {
      view.run((state) => (selectedChip(state) === undefined ? state.tr : stepPast(state)))
    }
    open(undefined)
  }
  const Panel = panel && PANELS[panel]
  const shared = { view, game, features, open, close }
  return (
    <>
      <div ref={box} className={css.box} style={cssOfBox(baseStyle)} />
      <TextToolbar {...shared} baseStyle={baseStyle} isPinned={isOpen || pinToolbar === true} />
      {Panel && (
        <Popover
          isOpen
          onOpenChange={close}
          triggerRef={box}
          offset={4}
          placement="bottom end"
          className={clsx(list.popover, css.popover)}
        >
          <Dialog key={panel} aria-label={PANEL_NAMES[panel]} className={css.dialog}>
            <Panel {...shared} name={panel} Editor={RichTextField} />
          </Dialog>
        </Popover>
      )}
    </>
  )
}
