import { PackageOpen } from 'lucide-react'
import { useEffect, useState, type ReactElement } from 'react'
import { importDropped } from '../../store/importPack'
import { EmptyState } from '../kit/Layout'
import css from './Home.module.css'

/** `dragover` repeats at least this often, and no event reliably says that a drag has left. */
const DRAG_GAP_MS = 600

/** Imports what is dropped anywhere on the window, unless something under the pointer takes it. */
export function DropTarget(): ReactElement | null {
  const [isOver, setOver] = useState(false)
  useEffect(() => {
    let timer: ReturnType<typeof setTimeout> | undefined
    const claim = (event: DragEvent): DataTransfer | undefined => {
      if (event.defaultPrevented || !event.dataTransfer?.types.includes('Files')) return undefined
      event.preventDefault()
      return event.dataTransfer
    }
    const over = (event: DragEvent): void => {
      setOver(claim(event) !== undefined)
      clearTimeout(timer)
      timer = setTimeout(() => setOver(false), DRAG_GAP_MS)
    }
    const drop = (event: DragEvent): void => {
      setOver(false)
      const dropped = claim(event)
      if (dropped) void importDropped(dropped)
    }
    window.addEventListener('dragover', over)
    window.addEventListener('drop', drop)
    return () => {
      clearTimeout(timer)
      window.removeEventListener('dragover', over)
      window.removeEventListener('drop', drop)
    }
  }, [])
  if (!isOver) return null
  return (
    <div className={css.drop}>
      <EmptyState icon={PackageOpen} title="Drop a zip or a folder to import it">
        It opens as a pack of its own. Your other packs stay as they are.
      </EmptyState>
    </div>
  )
}
