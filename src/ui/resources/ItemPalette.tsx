import { useMemo, useState, type ReactElement } from 'react'
import type { GameData } from '../../game/gameData'
import { openPack } from '../../store/openPack'
import { idOptions, labelOfId } from '../forms/idOptions'
import { Hint } from '../kit/Layout'
import { search } from '../kit/search'
import { TextField } from '../kit/TextField'
import css from './crafting.module.css'
import { Slot } from './Slot'

/** Shown until something is searched for. */
const COMMON =
  `stick #planks #logs cobblestone stone iron_ingot gold_ingot copper_ingot diamond emerald
  netherite_ingot redstone lapis_lazuli coal quartz amethyst_shard string leather feather paper book
  glass #wool obsidian ender_pearl blaze_rod slime_ball gunpowder bone apple wheat nether_star`
    .split(/\s+/)
    .map((name) => name.replace(/^#?/, '$&minecraft:'))
const MOST_SHOWN = 60

interface ItemPaletteProps {
  readonly game: GameData
  /** What the recipe holds already. */
  readonly used: readonly string[]
  readonly held: string | undefined
  readonly onHold: (item: string | undefined) => void
}

export function ItemPalette({ game, used, held, onHold }: ItemPaletteProps): ReactElement {
  const [query, setQuery] = useState('')
  const options = useMemo(
    () => idOptions({ registry: 'item', tag: 'allowed' }, openPack().pack, game),
    [game],
  )
  const found = query.trim()
    ? search(options, query).map(({ value }) => value)
    : [...new Set([...COMMON, ...used, ...(held ? [held] : [])])]
  const shown = found.filter((id) => id !== 'minecraft:air').slice(0, MOST_SHOWN)
  return (
    <div role="group" aria-label="Items" className={css.palette}>
      <TextField
        hideLabel
        type="search"
        label="Search items"
        placeholder="Search all items and #tags…"
        value={query}
        onChange={(text) => {
          setQuery(text)
          onHold(undefined)
        }}
      />
      <div className={css.items}>
        {shown.map((id) => (
          <Slot
            key={id}
            dragId={id}
            content={[id]}
            game={game}
            isPressed={id === held}
            onPress={() => onHold(id === held ? undefined : id)}
          />
        ))}
      </div>
      {shown.length === 0 && <Hint>Nothing matches. Try another word.</Hint>}
      {found.length > MOST_SHOWN && <Hint>There are more. Type more of the name.</Hint>}
      {held && (
        <Hint>
          Press slots to place {labelOfId(held, 'item', game)}. Press it here again to put it down.
        </Hint>
      )}
    </div>
  )
}
