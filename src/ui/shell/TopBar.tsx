import { Redo2, Undo2 } from 'lucide-react'
import type { ReactElement } from 'react'
import { redo, undo, useOpenPack } from '../../store/openPack'
import { IconButton } from '../kit/Button'
import css from './TopBar.module.css'

export function TopBar(): ReactElement {
  const undoLabel = useOpenPack(({ history }) => history.undoLabel)
  return (
    <header className={css.bar}>
      <IconButton icon={Undo2} label={`Undo ${undoLabel ?? ''}`} onPress={undo} />
      <IconButton icon={Redo2} label="Redo" onPress={redo} />
    </header>
  )
}
