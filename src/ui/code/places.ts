// Going to a place in a file, and the list of the places that use a name.
import { create } from 'zustand'
import { shiftProblems } from '../../analysis/shiftProblems'
import { isValidId } from '../../game/resourceId'
import { sourceAt } from '../../pack/libraries'
import type { Pack } from '../../pack/pack'
import type { PackFile } from '../../pack/packFile'
import { locate } from '../../pack/resourcePath'
import { findResource } from '../../pack/resources'
import { openPack } from '../../store/openPack'
import { show, useRoute } from '../../store/route'
import { isDataResource } from '../../store/showFile'
import { placesOf, type SymbolPlace } from '../../store/symbols'
import type { Range } from '../../syntax/textEdit'
import { showLibraryFile } from './libraryFile'
import { revealInEditor } from './reveal'

/** How the Functions screen names a file: by its id if that leads to it, and else by its path. */
export function routeOfFunction(pack: Pack, path: string): string {
  const at = locate(path)
  const isLoaded = at?.kind === 'function' && findResource(pack, at.kind, at.id) === path
  return isLoaded ? at.id : path
}

export function showCode(path: string): void {
  const at = locate(path)
  const isCommands = at && (at.kind === 'function' || at.kind === 'test') && isValidId(at.id)
  if (isCommands) show('functions', routeOfFunction(openPack().pack, path))
  else show(isDataResource(path) ? 'resources' : 'files', path)
}

export function openPlace(path: string, range: Range): void {
  showCode(path)
  revealInEditor(path, range)
}

/** As `openPlace`, for a file of the pack or of a library. */
export function openAddress(address: string, range: Range): void {
  if (sourceAt(openPack().pack, address)?.library) showLibraryFile(address, range.start)
  else openPlace(address, range)
}

/** With the file as it was, which is the text that the range is in. */
export interface FoundUse extends SymbolPlace {
  readonly file: PackFile
}

interface FoundUses {
  readonly pack: Pack
  readonly kind: string
  readonly id: string
  /** Undefined while the check is catching up. */
  readonly places?: readonly FoundUse[]
}

export const useFoundUses = create<{ found?: FoundUses }>(() => ({}))

export async function findUses(
  { kind, id }: { kind: string; id: string },
  from: string,
): Promise<void> {
  const { pack } = openPack()
  const found = { pack, kind, id }
  useFoundUses.setState({ found })
  // The small editors there have no room for the list.
  if (useRoute.getState().screen === 'advancements') showCode(from)
  const places = (await placesOf(kind, id)).flatMap((place) => {
    const file = pack.files.get(place.path)
    return file && place.end > 0 ? { ...place, file } : []
  })
  if (useFoundUses.getState().found === found)
    useFoundUses.setState({ found: { ...found, places } })
}

/** The file may have been edited since the list was made. */
export function openUse({ path, file, start, end }: FoundUse): void {
  const text = openPack().pack.files.get(path)?.text ?? ''
  const [range] = shiftProblems(
    [{ start, end, severity: 'info', code: '', message: '' }],
    file.text,
    text,
  )
  openPlace(path, range ?? { start, end: start })
}
