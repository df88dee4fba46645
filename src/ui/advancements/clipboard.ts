import { useEffect } from 'react'
import type { AdvancementTab } from '../../advancement/advancements'
import { clipOf, formatClip, parseClip, type Clip } from '../../advancement/clip'
import type { paste as pasteEdit, PastePlace } from '../../advancement/paste'
import type { ResourceId } from '../../game/resourceId'
import { EditError } from '../../pack/edit'
import { loadedGameData } from '../../store/gameData'
import { notify, notifyError } from '../../store/notices'
import { applyEdit, notifyUndoable, openPack } from '../../store/openPack'
import { useRoute } from '../../store/route'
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
  withTools(({ paste }) => pasteWith(paste, read, place, verb))
}

function pasteWith(
  paste: typeof pasteEdit,
  read: () => Clip,
  place: PastePlace,
  verb: string,
): void {
  const edit = applyEdit((pack) => {
    const clip = read()
    const game = loadedGameData(pack.version)
    if (!game) throw new EditError('The game data is still loading. Try again in a moment.')
    return { ...paste(pack, clip, place, { ...openPack(), game }), clip }
  })
  if (!edit) return
  const { clip, ids } = edit
  const { version } = openPack().pack
  const [top] = advancements().topsOf([...ids.values()])
  select(top)
  focusTree()
  const renamed = [...ids].filter(([old, id]) => old !== id).length
  const sentences = [
    `${verb} ${ids.size === 1 ? '1 advancement' : `${ids.size} advancements`}.`,
    renamed > 0 && (ids.size === 1 ? `Its id is ${top}.` : `New ids: ${renamed}.`),
    clip.version !== version &&
      `The original is for ${clip.version} and this pack is for ${version}. Nothing was converted, so check Problems.`,
  ]
  notifyUndoable(sentences.filter(Boolean).join(' '))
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
