import type { GameVersion } from '../game/versions'
import type { Pack } from '../pack/pack'
import { openPack, setOpenPack, updateOpenPack, usePackStore } from './openPack'
import { navigate } from './route'

export function addPack(details: { name: string; namespace: string }, pack: Pack): void {
  const id = Math.random().toString(36).slice(2)
  setOpenPack({ id, ...details, pack, readOnly: false })
  navigate({ packId: id, screen: 'advancements' })
}

export function setPackDetails(details: { name?: string; namespace?: string }): void {
  updateOpenPack(details)
}

export function chooseVersion(version: GameVersion | undefined): void {
  openPack().pack.chooseVersion(version)
  usePackStore.setState(({ revision }) => ({ revision: revision + 1 }))
}
