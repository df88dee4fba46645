import { useMemo, type ReactElement } from 'react'
import { connectorsIn, type Box, type TreeLayout } from '../../../advancement/layout'
import { GUI_SCALE } from '../art/FramedIcon'
import { useTreeMarks } from '../marks'
import css from './canvas.module.css'

export function Connectors({ layout, box }: { layout: TreeLayout; box: Box }): ReactElement {
  const { marks, showsAbsent } = useTreeMarks()
  const { plain, faint, lit } = useMemo(() => {
    if (!marks) return { plain: connectorsIn(layout, box) }
    const has = (id: string | undefined, look: string): boolean =>
      marks.get(id ?? '')?.look === look
    return {
      plain: connectorsIn(
        layout,
        box,
        ({ id, parent }) => !has(id, 'absent') && !has(parent?.id, 'absent'),
      ),
      faint: showsAbsent ? connectorsIn(layout, box) : undefined,
      lit: connectorsIn(layout, box, ({ id, parent }) => has(id, 'lit') && has(parent?.id, 'lit')),
    }
  }, [layout, box, marks, showsAbsent])
  return (
    <svg aria-hidden className={css.connectors}>
      <g transform={`scale(${GUI_SCALE})`}>
        <path d={faint} stroke="#fff4" strokeWidth={1} />
        <path d={plain} stroke="#000" strokeWidth={3} />
        <path d={plain} stroke="#fff" strokeWidth={1} />
        <path d={lit} stroke="#5ff" strokeWidth={1.5} />
      </g>
    </svg>
  )
}
