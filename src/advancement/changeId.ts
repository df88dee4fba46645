import type { ResourceId } from '../game/resourceId'
import { Draft, EditError, type Edit } from '../pack/edit'
import type { Pack } from '../pack/pack'
import { locate, resourcePath } from '../pack/resourcePath'
import { pathFor } from '../pack/resources'
import { Advancements } from './advancements'

/** Moves the file, and keeps its children under it. */
export function changeAdvancementId(pack: Pack, from: ResourceId, to: ResourceId): Edit {
  const draft = new Draft(pack)
  const refusal = draft.refusalOf('advancement', to)
  if (refusal) throw new EditError(refusal)
  for (const child of pack.view(Advancements).childrenOf(from)) {
    draft.patch(pathFor(pack, 'advancement', child), { set: ['parent'], value: to })
  }
  const path = pathFor(pack, 'advancement', from)
  draft.move(path, resourcePath('advancement', to, pack.version, locate(path)?.overlay))
  return draft.toEdit('change advancement id')
}
