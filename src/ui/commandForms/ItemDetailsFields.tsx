import { Plus, X } from 'lucide-react'
import type { ReactElement } from 'react'
import type { GameData } from '../../game/gameData'
import { toResourceId } from '../../game/resourceId'
import type { Enchantment } from '../../mcfunction/writing/enchantments'
import type { ItemDetails } from '../../mcfunction/writing/itemStack'
import { IdPicker } from '../forms/IdPicker'
import { labelOfId } from '../forms/idOptions'
import { RichTextEditor } from '../forms/richText/RichTextEditor'
import { Button, IconButton } from '../kit/Button'
import { Row, Stack } from '../kit/Layout'
import { ParsedField } from '../kit/ParsedField'
import css from './commandForms.module.css'
import { LORE_STYLE, NAME_STYLE } from './ItemTooltip'

interface ItemDetailsFieldsProps {
  readonly value: ItemDetails
  readonly onChange: (changes: Partial<ItemDetails>) => void
  readonly game: GameData
}

const MAX_LEVEL = 255

/** An item's name, lore and enchantments. */
export function ItemDetailsFields({ value, onChange, game }: ItemDetailsFieldsProps): ReactElement {
  const { name, lore, enchantments } = value
  const enchant = (id: string): void => {
    if (!enchantments.some((each) => toResourceId(each.id) === id))
      onChange({ enchantments: [...enchantments, { id, level: 1 }] })
  }
  return (
    <>
      <RichTextEditor
        showLabel
        label="Name"
        placeholder="Its usual name"
        game={game}
        baseStyle={NAME_STYLE}
        value={name}
        onChange={(text) => onChange({ name: text })}
      />
      {lore.map((line, at) => (
        <div key={at} className={css.removable}>
          <RichTextEditor
            showLabel
            label={`Lore line ${at + 1}`}
            game={game}
            baseStyle={LORE_STYLE}
            value={line}
            onChange={(text) => onChange({ lore: lore.with(at, text) })}
          />
          <IconButton
            icon={X}
            label={`Remove lore line ${at + 1}`}
            onPress={() => onChange({ lore: lore.toSpliced(at, 1) })}
          />
        </div>
      ))}
      <Row>
        <Button variant="link" icon={Plus} onPress={() => onChange({ lore: [...lore, ''] })}>
          Add a line of lore
        </Button>
      </Row>
      <Stack gap={6}>
        <span className={css.heading}>Enchantments</span>
        {enchantments.map((enchantment, at) => (
          <EnchantmentRow
            key={`${at} ${enchantment.id}`}
            enchantment={enchantment}
            game={game}
            onChange={(next) =>
              onChange({
                enchantments: next ? enchantments.with(at, next) : enchantments.toSpliced(at, 1),
              })
            }
          />
        ))}
        <Row>
          <IdPicker label="Enchantment" registry="enchantment" game={game} onPick={enchant}>
            <Button variant="link" icon={Plus}>
              Add an enchantment
            </Button>
          </IdPicker>
        </Row>
      </Stack>
    </>
  )
}

interface EnchantmentRowProps {
  readonly enchantment: Enchantment
  readonly onChange: (enchantment: Enchantment | undefined) => void
  readonly game: GameData
}

function EnchantmentRow({
  enchantment: { id, level },
  onChange,
  game,
}: EnchantmentRowProps): ReactElement {
  const name = labelOfId(id, 'enchantment', game)
  const takeLevel = (text: string): string | undefined => {
    if (!/^[1-9]\d*$/.test(text) || Number(text) > MAX_LEVEL) return `From 1 to ${MAX_LEVEL}.`
    onChange({ id, level: Number(text) })
    return undefined
  }
  return (
    <div className={css.enchantment}>
      <span>{name}</span>
      <ParsedField
        hideLabel
        label={`Level of ${name}`}
        inputMode="numeric"
        value={String(level)}
        onText={takeLevel}
      />
      <IconButton icon={X} label={`Remove ${name}`} onPress={() => onChange(undefined)} />
    </div>
  )
}
