import type { ReactElement } from 'react'
import { Menu } from 'react-aria-components'
import { argumentCount, type ChipKind } from '../../../syntax/richText'
import type { JsonObject } from '../../../syntax/value'
import list from '../../kit/list.module.css'
import { MenuItem } from '../../kit/Menu'
import { PickerList } from '../../kit/Picker'
import { CHIP_NAMES, type PanelProps } from './panelProps'
import { putChip, selectedWords } from './textDocument'
import { keyOptions } from './textOptions'

const STARTS: readonly (readonly [ChipKind, string, JsonObject])[] = [
  ['keybind', 'The key that the player has set', { keybind: 'key.jump' }],
  ['score', 'From a scoreboard', { score: { name: '@s', objective: '' } }],
  ['selector', 'Whoever a selector finds', { selector: '@s' }],
  ['nbt', 'From an entity, block or storage', { nbt: 'Health', entity: '@s' }],
]

export function InsertPanel({ name, view, game, features, open, close }: PanelProps): ReactElement {
  const insert = (chip: JsonObject, needsMore: boolean): void => {
    view.run((state) => putChip(state, chip))
    if (needsMore) open('chip')
    else close()
  }
  const translate = (key: string): void => {
    const english = game.translate(key)
    if (english !== undefined) return insert({ translate: key }, argumentCount(english) > 0)
    // The words that a pack's own key replaces are what players without its translation should see.
    const fallback = selectedWords(view.state).replaceAll('%', '%%')
    return insert({ translate: key, ...(fallback && { fallback }) }, true)
  }
  if (name === 'translate') {
    return <PickerList label="Translation" {...keyOptions(game, '')} onPick={translate} />
  }
  return (
    <Menu aria-label="Insert" autoFocus="first" className={list.list}>
      {STARTS.filter(([kind]) => features.includes(kind)).map(([kind, detail, chip]) => (
        <MenuItem
          key={kind}
          label={CHIP_NAMES[kind]}
          detail={detail}
          onAction={() => insert(chip, true)}
        />
      ))}
    </Menu>
  )
}
