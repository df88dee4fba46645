import type { ReactElement } from 'react'
import { changeAdvancementId } from '../../../advancement/changeId'
import { namespaceOf } from '../../../game/resourceId'
import { show } from '../../../store/route'
import { NameDialog } from '../../kit/NameDialog'

export function ChangeIdDialog({ id, onClose }: { id: string; onClose: () => void }): ReactElement {
  const idOf = (name: string): string => (name.includes(':') ? name : `${namespaceOf(id)}:${name}`)
  return (
    <NameDialog
      title="Change id"
      label="Id"
      submitLabel="Change id"
      initial={id}
      help="The game saves progress under the id, so players lose their progress in this advancement. Changing the title is always safe."
      makeEdit={(pack, name) => changeAdvancementId(pack, id, idOf(name))}
      onDone={(name) => show('advancements', idOf(name), { replace: true })}
      onClose={onClose}
    />
  )
}
