import { memo, type ReactElement } from 'react'
import css from './game.module.css'

const COLUMNS = 48
const ROWS = 27

/** A skyline of whole blocks, closed along the bottom. */
function ridge(level: number, height: number, phase: number): string {
  const steps = Array.from({ length: COLUMNS }, (_, x) => {
    const wave = Math.sin(x / 5 + phase) + Math.sin(x / 2.3 + phase * 2) / 2.5
    return `V${Math.round(level + wave * height)}h1`
  })
  return `M0 ${ROWS}${steps.join('')}V${ROWS}z`
}

/** Only a backdrop: the world has no terrain. Its colours tell the dimension. */
export const Scenery = memo(function Scenery({ dimension }: { dimension?: string }): ReactElement {
  return (
    <svg
      aria-hidden
      className={css.scenery}
      data-dimension={dimension}
      viewBox={`0 0 ${COLUMNS} ${ROWS}`}
      preserveAspectRatio="xMidYMax slice"
      shapeRendering="crispEdges"
    >
      <path fill="var(--cloud)" d="M9 6h6v1h2v1H7V7h2zM27 3h5v1h3v1H25V4h2zM33 9h6v1h-6z" />
      <path fill="var(--far)" d={ridge(14, 2.2, 1)} />
      <path fill="var(--near)" d={ridge(18, 1.5, 4)} />
      <path fill="var(--turf)" d={ridge(22, 0.7, 2)} />
      <path fill="var(--soil)" d={ridge(23, 0.7, 2)} />
    </svg>
  )
})
