import { useEffect } from 'react'
import type { AdvancementTab } from '../../advancement/advancements'
import { clipOf, formatClip, parseClip, type Clip } from '../../advancement/clip'
import type { paste as pasteEdit, PastePlace } from '../../advancement/paste'
import type { ResourceId } from '../../game/resourceId'
import type { GameVersion } from '../../game/versions'
import { EditError } from '../../pack/edit'
import { loadedGameData } from '../../store/gameData'
import { notify, notifyDuring, notifyError } from '../../store/notices'
import { applyEdit, checkWritable, openPack, usePackStore } from '../../store/openPack'
import { useRoute } from '../../store/route'
import { notifyConverted } from '../convert/conversionState'
import type { ConvertedClip } from './convertClip'
import { withTools } from './loadTools'
import { useTreeMarks } from './marks'
import { focusTree, select } from './selection'
import { advancements, describeBranches, ownSelection, remove } from './treeActions'

/** For a browser that keeps the page from its clipboard. */
let lastCopied: string | undefined

/** `write` puts the text on the clipboard. A cut deletes nothing until it has. */
async function copyWith(write: (text: string) => unknown, isCut: boolean): Promise<void> {
  const [{ pack, id }, ids] = [openPack(), ownSelection()]
  try {
    lastCopied = formatClip(clipOf(pack, advancements().branchesOf(ids), id))
    await write(lastCopied)
  } catch (error) {
    const message = `The browser would not copy it. Press Ctrl+${isCut ? 'X' : 'C'} instead.`
    notifyError(error instanceof EditError ? error : message)
    return
  }
  if (isCut) remove(ids, 'delete', 'Cut')
  else notify({ tone: 'info', message: `Copied ${describeBranches(ids)}.` })
}

export function copySelection(isCut: boolean): void {
  void copyWith((text) => navigator.clipboard.writeText(text), isCut)
}

/** Under the selected node. With none, a copied tab stays a tab and a branch joins the open one. */
export function pastePlaceIn(tab: AdvancementTab | 'hooks' | undefined): PastePlace {
  if (tab === 'hooks') return 'sameParent'
  const { resource } = useRoute.getState()
  if (resource !== undefined && advancements().tabOf(resource)) return { under: resource }
  return { under: tab?.root, roots: 'stay' }
}

export async function pasteFromClipboard(place: PastePlace): Promise<void> {
  let text = lastCopied
  try {
    text = await navigator.clipboard.readText()
  } catch {
    if (text === undefined) notifyError('The browser would not share the clipboard. Press Ctrl+V.')
  }
  if (text !== undefined) pasteClip(() => parseClip(text), place, 'Pasted')
}

export function duplicate(ids: Iterable<ResourceId>): void {
  const { pack, id } = openPack()
  pasteClip(() => clipOf(pack, ids, id), 'sameParent', 'Made a copy of')
}

function pasteClip(read: () => Clip, place: PastePlace, verb: string): void {
  withTools(({ paste }) => void pasteWith(paste, read, place, verb).catch(notifyError))
}

function converted(clip: Clip, to: GameVersion): Promise<ConvertedClip> {
  const work = import('./convertClip').then(({ convertClip }) => convertClip(clip, to))
  return notifyDuring(`Converting from ${clip.version} to ${to}…`, work)
}

async function pasteWith(
  paste: typeof pasteEdit,
  read: () => Clip,
  place: PastePlace,
  verb: string,
): Promise<void> {
  const [original, { pack }] = [read(), openPack()]
  const { version } = pack
  if (!checkWritable()) return
  const conversion = original.version === version ? undefined : await converted(original, version)
  if (usePackStore.getState().open?.pack !== pack || pack.version !== version)
    throw new EditError('Nothing was pasted, since the pack was closed or changed version.')
  const edit = applyEdit(() => {
    const game = loadedGameData(version)
    if (!game) throw new EditError('The game data is still loading. Try again in a moment.')
    const made = paste(pack, conversion?.clip ?? original, place, { ...openPack(), game })
    const entries = conversion?.entriesIn(made) ?? []
    const checklist = entries.length > 0 ? [...entries, ...pack.checklist] : undefined
    return { ...made, checklist, toCheck: entries.length }
  })
  if (!edit) return
  const { ids, toCheck } = edit
  const [top] = advancements().topsOf([...ids.values()])
  select(top)
  focusTree()
  const renamed = [...ids].filter(([old, id]) => old !== id).length
  const sentences = [
    `${verb} ${ids.size === 1 ? '1 advancement' : `${ids.size} advancements`}.`,
    renamed > 0 && (ids.size === 1 ? `Its id is ${top}.` : `New ids: ${renamed}.`),
    conversion && `Converted from ${original.version} to ${version}.`,
  ]
  notifyConverted(sentences.filter(Boolean).join(' '), toCheck)
}

/** Whether a key or a clipboard event there is meant for the tree, and not for a field or a card. */
export function isOnTree(element: EventTarget | null): boolean {
  if (!(element instanceof Element) || element.closest('input, textarea, [data-own-keys]'))
    return false
  return element.closest('[data-tree-screen]') !== null
}

/** The browser's own events need no permission, and work wherever its shortcuts do. */
export function useClipboardEvents(tab: AdvancementTab | 'hooks' | undefined): void {
  useEffect(() => {
    const listener = (event: ClipboardEvent): void => {
      const { activeElement, body } = document
      const { type, clipboardData: data } = event
      const isOurs = isOnTree(activeElement) || (type === 'paste' && activeElement === body)
      if (!data || !isOurs || useTreeMarks.getState().onPress) return
      if (type !== 'paste' && ownSelection().length === 0) return
      event.preventDefault()
      // It can be read only during the event.
      const pasted = data.getData('text/plain')
      if (type !== 'paste')
        void copyWith((text) => data.setData('text/plain', text), type === 'cut')
      else pasteClip(() => parseClip(pasted), pastePlaceIn(tab), 'Pasted')
    }
    const listening = new AbortController()
    for (const type of ['copy', 'cut', 'paste'] as const) {
      document.addEventListener(type, listener, { signal: listening.signal })
    }
    return () => listening.abort()
  }, [tab])
}
