import { SlidersHorizontal, Sparkles } from 'lucide-react'
import { useState, type ReactElement } from 'react'
import {
  canDecorate,
  canSetGlint,
  hasGlint,
  headOf,
  iconItemOf,
  itemModelOf,
  modelDataOf,
  parseHead,
  withGlint,
  withHead,
  withItem,
  withItemModel,
  withModelData,
} from '../../../advancement/icon'
import { isValidId, toResourceId } from '../../../game/resourceId'
import { atLeast, type GameVersion } from '../../../game/versions'
import { outlineOf, placesOf, type Part } from '../../../schema/outline'
import { toJsonValue, type JsonValue } from '../../../syntax/value'
import { AddPart } from '../../forms/AddPart'
import { FieldProblems } from '../../forms/FieldProblems'
import form from '../../forms/form.module.css'
import { labelOfId } from '../../forms/idOptions'
import { IdPicker } from '../../forms/IdPicker'
import { FormRow, PartRow, Rows } from '../../forms/Rows'
import { useValueWriter } from '../../forms/useValueWriter'
import { IconButton } from '../../kit/Button'
import { ItemIcon } from '../../kit/ItemIcon'
import { Hint } from '../../kit/Layout'
import { ParsedField } from '../../kit/ParsedField'
import { PickerButton } from '../../kit/Picker'
import css from './display.module.css'

/** The icon's item and glint, with its model and other components one click away. */
export function IconRows({ part }: { part: Part }): ReactElement {
  const { place, label } = part
  const { game } = place
  const write = useValueWriter(place)
  const [isOpen, setOpen] = useState(false)
  const icon = place.node && toJsonValue(place.node)
  const item = iconItemOf(icon)
  if (icon !== undefined && item === undefined) return <PartRow part={part} />
  const glints = hasGlint(icon)
  const isReadable = canDecorate(icon, game.version)
  const fields = { icon, version: game.version, write }
  const { parts, union } = outlineOf(place)
  return (
    <div role="group" aria-label={label} className={form.part}>
      <FormRow label={label}>
        <div className={form.inline}>
          <IdPicker
            label={label}
            registry="item"
            game={game}
            value={item}
            onPick={(id) => write(withItem(icon, id, game.version))}
          >
            <PickerButton
              label={label}
              icon={item && <ItemIcon id={item} glint={glints} />}
              text={item && labelOfId(item, 'item', game)}
              placeholder="Choose…"
            />
          </IdPicker>
          <IconButton
            icon={Sparkles}
            label="Enchantment glint"
            aria-pressed={glints}
            isDisabled={!canSetGlint(icon, game.version)}
            className={css.glint}
            onPress={() => write(withGlint(icon, !glints, game.version))}
          />
          <IconButton
            icon={SlidersHorizontal}
            label="Model and components"
            aria-expanded={isOpen}
            onPress={() => setOpen(!isOpen)}
          />
        </div>
      </FormRow>
      <FieldProblems place={place} except={isOpen ? placesOf(parts) : []} />
      <div className={form.nested}>
        {isReadable && item === 'minecraft:player_head' && <HeadRow {...fields} />}
        {isOpen && (
          <>
            {isReadable && <ModelRows {...fields} />}
            {!isReadable && item && <Hint>Mend its data below to set a glint, model or head.</Hint>}
            <Rows parts={parts} />
            <AddPart label="Add to the icon" parts={parts} union={union} />
          </>
        )}
      </div>
    </div>
  )
}

interface IconFieldProps {
  readonly icon: JsonValue | undefined
  readonly version: GameVersion
  readonly write: (icon: JsonValue, isTyping: boolean) => void
}

function HeadRow({ icon, version, write }: IconFieldProps): ReactElement {
  const take = (text: string): string | undefined => {
    const head = parseHead(text.trim())
    if (text.trim() && head === undefined) {
      return 'Use a name of up to 16 letters, a texture value, or a textures.minecraft.net link.'
    }
    write(withHead(icon, head, version), true)
    return undefined
  }
  return (
    <FormRow label="Skin" help="Only the game can show it: Packwright fetches no skins.">
      <ParsedField
        hideLabel
        code
        label="Skin"
        placeholder="Player name or texture"
        value={headOf(icon) ?? ''}
        onText={take}
      />
    </FormRow>
  )
}

function ModelRows({ icon, version, write }: IconFieldProps): ReactElement {
  const takesNames = atLeast(version, '1.21.4')
  const takeData = (typed: string): string | undefined => {
    const text = typed.trim()
    const isNumber = (takesNames ? /^-?\d+(\.\d*)?$/ : /^-?\d+$/).test(text)
    if (text && !takesNames && !(isNumber && Math.abs(Number(text)) < 2 ** 31)) {
      return 'A whole number, up to 2147483647.'
    }
    write(withModelData(icon, isNumber ? Number(text) : text || undefined, version), true)
    return undefined
  }
  const takeModel = (typed: string): string | undefined => {
    const text = typed.trim()
    if (text && !isValidId(text)) return 'An id, as in my_pack:ruby.'
    write(withItemModel(icon, text ? toResourceId(text) : undefined), true)
    return undefined
  }
  return (
    <>
      <FormRow label="Model data" help="Custom model data, by which a resource pack picks a model.">
        <ParsedField
          hideLabel
          code
          onBlurOnly
          label="Model data"
          placeholder={takesNames ? 'Number or name' : 'Number'}
          value={modelDataOf(icon)?.toString() ?? ''}
          onText={takeData}
        />
      </FormRow>
      {atLeast(version, '1.21.3') && (
        <FormRow label="Item model" help="Another item's model, or one from a resource pack.">
          <ParsedField
            hideLabel
            code
            onBlurOnly
            label="Item model"
            placeholder="my_pack:ruby"
            value={itemModelOf(icon) ?? ''}
            onText={takeModel}
          />
        </FormRow>
      )}
    </>
  )
}
