import { Advancements } from '../../advancement/advancements'
import { displayOf, type AdvancementSummary, type Display } from '../../advancement/summary'
import { isVanillaAdvancement } from '../../advancement/treeFaults'
import type { GameData } from '../../game/gameData'
import { idAsWords, type ResourceId } from '../../game/resourceId'
import { useGameData } from '../../store/gameData'
import { useOpenPack } from '../../store/openPack'
import { plainText } from '../../syntax/textRuns'

/** How an id is drawn and named, whether or not the pack has a display for it. */
export interface NodeLook {
  /** Plain text, never blank. */
  readonly name: string
  readonly display: Display
  /** Outside the pack, so it can be attached to but not changed. */
  readonly isLocked: boolean
  readonly isBroken: boolean
  readonly note: string | undefined
}

export function useAdvancements(): Advancements {
  return useOpenPack(({ pack }) => pack.view(Advancements))
}

export function useNodeLook(id: ResourceId): NodeLook {
  const summary = useOpenPack(({ pack }) => pack.view(Advancements).get(id))
  return lookOf(id, summary, useGameData())
}

/** A tab that hangs from outside the pack borrows an icon from inside, or all would look alike. */
export function useTabIcon(root: ResourceId): ResourceId | undefined {
  return useOpenPack(({ pack }) => {
    const index = pack.view(Advancements)
    const first = index.treeOf(root)?.members.find((id) => index.get(id)?.display)
    return index.get(first ?? root)?.display?.icon
  })
}

export function lookOf(
  id: ResourceId,
  summary: AdvancementSummary | undefined,
  game: GameData,
): NodeLook {
  if (!summary) {
    const isVanilla = isVanillaAdvancement(id, game)
    const name = game.nameOf('advancement', id)
    const display = displayOf({ title: name, icon: isVanilla ? 'grass_block' : 'barrier' })
    const note = isVanilla
      ? `${id} belongs to the game. You can add advancements under it.`
      : `${id} is not in this pack.`
    return { name, display, isLocked: true, isBroken: false, note }
  }
  const { isBroken, display = displayOf({ icon: 'structure_void' }) } = summary
  const title = plainText(display.title, game).trim()
  const name = title || idAsWords(id) || id
  return {
    name,
    display: title ? display : { ...display, title: name },
    isLocked: false,
    isBroken,
    note: noteOf(summary),
  }
}

function noteOf({ isBroken, display }: AdvancementSummary): string | undefined {
  if (isBroken) return 'Its file is not valid JSON.'
  if (!display) return 'It has no display, so players never see it.'
  return display.hidden ? 'Hidden until it is done.' : undefined
}
