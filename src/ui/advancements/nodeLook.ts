import { Advancements, type AdvancementTab } from '../../advancement/advancements'
import { backgroundOf } from '../../advancement/background'
import { displayOf, type AdvancementSummary, type Display } from '../../advancement/summary'
import { isVanillaAdvancement } from '../../advancement/treeFaults'
import type { GameData } from '../../game/gameData'
import { idAsWords, namespaceOf, type ResourceId } from '../../game/resourceId'
import type { GameVersion } from '../../game/versions'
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
  /** No file is at hand, so its icon does not tell which it is. */
  readonly isStandIn: boolean
  readonly isBroken: boolean
  readonly note: string | undefined
}

export function useAdvancements(): Advancements {
  return useOpenPack(({ pack }) => pack.view(Advancements))
}

export function useNodeLook(id: ResourceId): NodeLook {
  const summary = useOpenPack(({ pack }) => pack.view(Advancements).shown(id))
  return lookOf(id, summary, useGameData())
}

/** The game data has the titles of the game's advancements but no icons, so each wears its tab's. */
const VANILLA_TABS: ReadonlyMap<string, { icon: ResourceId; block: ResourceId }> = new Map([
  ['story', { icon: 'minecraft:grass_block', block: 'minecraft:stone' }],
  ['nether', { icon: 'minecraft:red_nether_bricks', block: 'minecraft:netherrack' }],
  ['end', { icon: 'minecraft:end_stone', block: 'minecraft:end_stone' }],
  ['adventure', { icon: 'minecraft:map', block: 'minecraft:sandstone' }],
  ['husbandry', { icon: 'minecraft:hay_block', block: 'minecraft:hay_block' }],
])

function vanillaTabOf(id: string): { icon: ResourceId; block: ResourceId } | undefined {
  return VANILLA_TABS.get(/^minecraft:(\w+)\//.exec(id)?.[1] ?? '')
}

export function tabNameOf(
  { key, root }: AdvancementTab,
  index: Advancements,
  game: GameData,
): string {
  if (index.shown(root)) return lookOf(root, index.shown(root), game).name
  if (isVanillaAdvancement(`${key}root`, game) && vanillaTabOf(key))
    return game.nameOf('advancement', `${key}root`)
  return idAsWords(key.replace(/\/$/, '')) || namespaceOf(key)
}

/** A tab that hangs from another pack borrows an icon from this one, or all would look alike. */
export function tabIconOf(
  { root, members }: AdvancementTab,
  index: Advancements,
  game: GameData,
): ResourceId {
  const vanilla = index.shown(root) ? undefined : vanillaTabOf(root)
  if (vanilla) return vanilla.icon
  const first = members.find((id) => index.shown(id)?.display) ?? root
  return lookOf(first, index.shown(first), game).display.icon ?? ''
}

export function backgroundOfTab(
  { root }: AdvancementTab,
  index: Advancements,
  version: GameVersion,
): string | undefined {
  const vanilla = vanillaTabOf(root)
  return index.shown(root)?.display?.background ?? (vanilla && backgroundOf(vanilla.block, version))
}

export function lookOf(
  id: ResourceId,
  summary: AdvancementSummary | undefined,
  game: GameData,
): NodeLook {
  if (!summary) {
    const isVanilla = isVanillaAdvancement(id, game)
    const name = game.nameOf('advancement', id)
    const icon =
      !isVanilla && namespaceOf(id) === 'minecraft'
        ? 'barrier'
        : (vanillaTabOf(id)?.icon ?? 'knowledge_book')
    const display = displayOf({ title: name, icon })
    const note = isVanilla
      ? `${id} belongs to the game. You can add advancements under it.`
      : `${id} is not in this pack.`
    return { name, display, isLocked: true, isStandIn: true, isBroken: false, note }
  }
  const { isBroken, display = displayOf({ icon: 'structure_void' }) } = summary
  const title = plainText(display.title, game).trim()
  const name = title || idAsWords(id) || id
  return {
    name,
    display: title ? display : { ...display, title: name },
    isLocked: summary.library !== undefined,
    isStandIn: false,
    isBroken,
    note: noteOf(summary),
  }
}

function noteOf({ isBroken, display, library }: AdvancementSummary): string | undefined {
  if (library !== undefined) return `From ${library}. You can add advancements under it.`
  if (isBroken) return 'Its file is not valid JSON.'
  if (!display) return 'It has no display, so players never see it.'
  return display.hidden ? 'Hidden until it is done.' : undefined
}
