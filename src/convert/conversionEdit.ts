// Apart from the rules, so that the page can apply a conversion without loading them.
import { Draft, type Edit } from '../pack/edit'
import type { Pack } from '../pack/pack'
import type { Conversion } from './convertPack'

export function conversionEdit(pack: Pack, { to, files }: Pick<Conversion, 'to' | 'files'>): Edit {
  const draft = new Draft(pack)
  for (const { oldPath, isCopy } of files) if (!isCopy) draft.put(oldPath, undefined)
  for (const { path, file } of files) draft.put(path, file)
  return draft.toEdit(`convert to ${to}`)
}
