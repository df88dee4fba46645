import { Plus } from 'lucide-react'
import type { ReactElement } from 'react'
import { insertCommand } from '../../mcfunction/writing/commandSite'
import { Draft } from '../../pack/edit'
import { applyEdit, usePackFile } from '../../store/openPack'
import { Button } from '../kit/Button'
import { Menu, MenuItem } from '../kit/Menu'

interface CommandFormButtonsProps {
  readonly path: string
  readonly offset: number
  readonly onDone: (offset: number) => void
}

export function CommandFormButtons({
  path,
  offset,
  onDone,
}: CommandFormButtonsProps): ReactElement {
  const text = usePackFile(path)?.text ?? ''
  const insert = (): void => {
    const written = insertCommand(text, offset, 'tellraw @a ""')
    if (applyEdit((pack) => new Draft(pack).write(path, written.file).toEdit('insert tellraw')))
      onDone(written.offset)
  }
  return (
    <Menu trigger={<Button icon={Plus}>Insert…</Button>}>
      <MenuItem label="Chat message" detail="tellraw" onAction={insert} />
    </Menu>
  )
}
