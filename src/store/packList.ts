import { create } from 'zustand'
import type { Pack } from '../pack/pack'
import { describeFailure } from '../storage/database'
import { listenToOtherTabs, tellOtherTabs } from '../storage/otherTabs'
import { lockPack } from '../storage/packLock'
import * as saved from '../storage/savedPacks'
import { replaceLink } from '../storage/worldLinks'
import { useRoute } from './route'
import { forgetPack, keepPack, saverOf, useSession } from './session'

interface PackList {
  /** Undefined until the first reading has ended. */
  readonly packs?: readonly saved.ListedPack[]
  readonly failure?: string
}

export const usePackList = create<PackList>(() => ({}))
let latestReading = 0

/** Keeps the list current while the home page shows it. */
export function followPackList(): void {
  useRoute.subscribe(() => void readList())
  useSession.subscribe(() => void readList())
  listenToOtherTabs(() => void readList())
  void readList()
}

async function readList(): Promise<void> {
  if (useRoute.getState().packId !== undefined) return
  const reading = ++latestReading
  let stored: saved.ListedPack[] = []
  let failure: string | undefined
  try {
    stored = await saved.listPacks()
  } catch (error) {
    failure = describeFailure(error)
  }
  if (reading !== latestReading) return
  const unsaved = useSession
    .getState()
    .unsaved.map(({ id, details, pack }) => saved.summarize(id, details, pack))
  const rest = stored.filter(({ id }) => !unsaved.some((pack) => pack.id === id))
  usePackList.setState({ packs: [...unsaved, ...rest], failure })
}

/** A pack's details and a copy of its files, with any edits that are still unsaved. */
export async function readPack(id: string): Promise<{ details: saved.PackDetails; pack: Pack }> {
  const saver = saverOf(id)
  if (saver) return { details: saver.details, pack: saver.pack.copy() }
  const found = await saved.loadPack(id)
  if (!found) throw new Error('That pack has been deleted.')
  return { details: found.record, pack: saved.packFrom(found) }
}

/** Gives the copy's id. */
export async function duplicatePack(id: string): Promise<string> {
  const { details, pack } = await readPack(id)
  const taken = new Set(usePackList.getState().packs?.map(({ name }) => name))
  let name = `${details.name} copy`
  for (let count = 2; taken.has(name); count++) name = `${details.name} copy ${count}`
  return keepPack({ ...details, name }, pack)
}

/** For a pack that is not open in this tab. */
export async function renamePack(id: string, name: string): Promise<void> {
  const saver = saverOf(id)
  if (saver) saver.setDetails({ ...saver.details, name })
  else await saved.renamePack(id, name)
  await announceChange(id)
}

/** For a pack that is not open in this tab. Refused while another tab writes it. */
export async function deletePack(id: string): Promise<void> {
  const saver = saverOf(id)
  await forgetPack(id)
  if (!saver || saver.record) {
    const release = await lockPack(id)
    if (!release) throw new Error('That pack is open in another tab. Close it there first.')
    await saved.deletePack(id).finally(release)
    await replaceLink(id, undefined)
  }
  await announceChange(id)
}

async function announceChange(id: string): Promise<void> {
  tellOtherTabs({ type: 'changed', id })
  await readList()
}
