// Small pieces that the forms of this screen share.
import { Fragment, type ReactElement } from 'react'
import type { GameData } from '../../game/gameData'
import type { Edit } from '../../pack/edit'
import type { Pack } from '../../pack/pack'
import type { Objective } from '../../scoreboard/objectives'
import { functionOf } from '../../scoreboard/setup'
import type { Statement } from '../../scoreboard/statements'
import { applyEdit } from '../../store/openPack'
import { TEXT_COLORS } from '../../syntax/textRuns'
import type { JsonValue } from '../../syntax/value'
import { openPlace } from '../code/places'
import { RichTextEditor } from '../forms/richText/RichTextEditor'
import { Button } from '../kit/Button'
import type { Option } from '../kit/Select'
import css from './Scoreboards.module.css'

export interface ObjectiveProps {
  readonly objective: Objective
  readonly game: GameData
}

export const COLOR_OPTIONS: readonly Option[] = Array.from(TEXT_COLORS.keys(), (value) => ({
  value,
  label: value.charAt(0).toUpperCase() + value.slice(1).replace('_', ' '),
}))

/** Not a number where the text is no whole number. */
export function scoreIn(text: string): number {
  return /^\s*-?(\d+|\d{1,3}(,\d{3})+)\s*$/.test(text) ? Number(text.replaceAll(',', '')) : NaN
}

export function LineLink({ statement }: { statement: Statement }): ReactElement {
  return (
    <Button
      variant="link"
      className={css.link}
      onPress={() => openPlace(statement.path, statement.line)}
    >
      <span>
        {functionOf(statement)
          .split(/(?<=[:/])/)
          .map((part, at) => (
            <Fragment key={at}>
              {part}
              <wbr />
            </Fragment>
          ))}
      </span>
    </Button>
  )
}

interface TextSettingProps {
  readonly label: string
  /** Of the objective or team, so that typing joins into one undo step for each. */
  readonly owner: string
  readonly value: JsonValue | undefined
  readonly placeholder?: string
  readonly game: GameData
  readonly write: (pack: Pack, text: JsonValue | undefined) => Edit
}

export function TextSetting({ owner, value, write, ...props }: TextSettingProps): ReactElement {
  return (
    <RichTextEditor
      {...props}
      showLabel
      value={value ?? ''}
      onChange={(text, isTyping) =>
        applyEdit((pack) => ({
          ...write(pack, text === '' ? undefined : text),
          mergeKey: isTyping ? `${owner} ${props.label}` : undefined,
        }))
      }
    />
  )
}
