import { useState, type ReactElement } from 'react'
import { isValidId } from '../../../game/resourceId'
import {
  clickActions,
  clickOf,
  hoverOf,
  withClick,
  withHover,
  withSlash,
  type Click,
  type Hover,
} from '../../../syntax/textEvents'
import { Button } from '../../kit/Button'
import { ParsedField } from '../../kit/ParsedField'
import { Select } from '../../kit/Select'
import { IdPicker } from '../IdPicker'
import type { PanelProps } from './panelProps'
import css from './richText.module.css'
import { restyle, selectedStyles } from './textDocument'

const NOTHING = { value: 'none', label: 'Nothing' }
const HOVERS = [
  NOTHING,
  { value: 'show_text', label: 'Show text' },
  { value: 'show_item', label: 'Show an item' },
]
const HOVER_STARTS = new Map<string, Hover>([
  ['show_text', { action: 'show_text', text: '' }],
  ['show_item', { action: 'show_item', item: 'minecraft:stone' }],
])

export function EventPanel(props: PanelProps): ReactElement {
  return (
    <div className={css.panel}>
      {props.features.includes('click') && <ClickFields {...props} />}
      {props.features.includes('hover') && <HoverFields {...props} />}
      <Button variant="primary" onPress={props.close}>
        Done
      </Button>
    </div>
  )
}

function faultOf(key: string, argument: string): string | undefined {
  if (key === 'url' && !/^https?:\/\/\S+$/i.test(argument)) {
    return 'A link starts with https:// or http:// and has no spaces.'
  }
  if (key === 'page' && !/^[1-9]\d{0,8}$/.test(argument)) return 'A whole number, from 1.'
  const isId = key === 'dialog' || key === 'id'
  return isId && !(argument && isValidId(argument)) ? 'An id, as in my_pack:shop.' : undefined
}

function ClickFields({ view, game: { version } }: PanelProps): ReactElement {
  const click = clickOf(selectedStyles(view.state)[0] ?? {}, version)
  // An action is written only with an argument that the game would take.
  const [chosen, choose] = useState(click?.action ?? NOTHING.value)
  const actions = clickActions(version)
  const action = actions.find(({ value }) => value === chosen)
  const set = (next: Click | undefined): void =>
    view.run(
      (state) =>
        restyle(state, (style) => withClick(style, next && withSlash(next, version), version)),
      true,
    )
  return (
    <>
      <Select
        label="On click"
        options={[NOTHING, ...actions]}
        value={chosen}
        onChange={(next) => {
          const keeps = actions.find(({ value }) => value === next)?.key === action?.key
          choose(next)
          set(keeps && click ? { ...click, action: next } : undefined)
        }}
      />
      {action && (
        <ParsedField
          key={action.value}
          code
          label={action.noun}
          placeholder={action.key === 'command' ? '/trigger shop' : undefined}
          help={click && click.argument === undefined && 'Written in place. An id replaces it.'}
          value={click?.argument ?? ''}
          onText={(argument) => {
            const fault = faultOf(action.key, argument)
            if (!fault) set({ action: action.value, argument })
            return fault
          }}
        />
      )}
    </>
  )
}

function HoverFields({ view, game, features, Editor }: PanelProps): ReactElement {
  const hover = hoverOf(selectedStyles(view.state)[0] ?? {}, game.version)
  const set = (next: Hover | undefined): void =>
    view.run((state) => restyle(state, (style) => withHover(style, next, game.version)), true)
  const kept = hover?.action === 'other' ? [{ value: 'other', label: 'Keep what it shows' }] : []
  return (
    <>
      <Select
        label="On hover"
        options={[...HOVERS, ...kept]}
        value={hover?.action ?? NOTHING.value}
        onChange={(next) => next !== hover?.action && set(HOVER_STARTS.get(next))}
      />
      {hover?.action === 'show_text' && (
        <div className={css.editor} data-headed>
          <span className={css.label}>Hover text</span>
          <Editor
            multiline
            label="Hover text"
            game={game}
            features={features.filter((each) => each !== 'click' && each !== 'hover')}
            value={hover.text}
            onChange={(text) => set({ action: 'show_text', text })}
          />
        </div>
      )}
      {hover?.action === 'show_item' && (
        <IdPicker
          label="Item"
          registry="item"
          game={game}
          value={hover.item}
          onPick={(item) => set({ action: 'show_item', item })}
        />
      )}
    </>
  )
}
