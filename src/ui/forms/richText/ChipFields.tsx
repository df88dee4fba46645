// The fields of each kind of chip. Each sets only its own keys, so any others stay.
import { Plus, Search, X } from 'lucide-react'
import type { ReactElement } from 'react'
import { argumentCount, type ChipKind } from '../../../syntax/richText'
import { isJsonArray, isJsonObject, type JsonObject, type JsonValue } from '../../../syntax/value'
import { Button, IconButton } from '../../kit/Button'
import { Picker, PickerButton } from '../../kit/Picker'
import { TextField } from '../../kit/TextField'
import { Segmented, Switch } from '../../kit/Toggles'
import type { PanelProps } from './panelProps'
import css from './richText.module.css'
import { keyOptions, objectiveOptions } from './textOptions'

interface ChipFieldsProps extends PanelProps {
  readonly chip: JsonObject
  readonly set: (changes: JsonObject) => void
}

function wordsOf(value: JsonValue | undefined): string {
  return typeof value === 'string' ? value : ''
}

function TranslateFields({ chip, set, game, features, Editor }: ChipFieldsProps): ReactElement {
  const key = wordsOf(chip.translate)
  const english = game.translate(key)
  const given = isJsonArray(chip.with) ? chip.with : []
  const needed = argumentCount(english ?? wordsOf(chip.fallback))
  const args: JsonValue[] = Array.from(
    { length: Math.max(given.length, needed) },
    (_, at) => given[at] ?? '',
  )
  const setArgs = (next: JsonValue[]): void => set({ with: next.length > 0 ? next : undefined })
  return (
    <>
      <div className={css.withButton}>
        <TextField multiline label="Key" value={key} onChange={(translate) => set({ translate })} />
        <Picker
          label="Translation"
          {...keyOptions(game, '')}
          onPick={(translate) => set({ translate })}
        >
          <IconButton icon={Search} label="Find one of the game's keys" />
        </Picker>
      </div>
      {english !== undefined && <p className={css.note}>In English: {english}</p>}
      <TextField
        label="Fallback"
        help="Shown where the player's language lacks the key. Each %s takes an argument."
        value={wordsOf(chip.fallback)}
        onChange={(text) => set({ fallback: text || undefined })}
      />
      {args.map((arg, at) => (
        <div key={at} className={css.withButton}>
          <div className={css.editor} data-headed>
            <span className={css.label}>Argument {at + 1}</span>
            <Editor
              label={`Argument ${at + 1}`}
              game={game}
              features={features.filter((each) => each !== 'click' && each !== 'hover')}
              value={typeof arg === 'object' ? arg : String(arg)}
              onChange={(next) => setArgs(args.with(at, next))}
            />
          </div>
          {at >= needed && (
            <IconButton
              icon={X}
              label={`Remove argument ${at + 1}`}
              onPress={() => setArgs(args.toSpliced(at, 1))}
            />
          )}
        </div>
      ))}
      <Button variant="link" icon={Plus} className={css.add} onPress={() => setArgs([...args, ''])}>
        Add an argument
      </Button>
    </>
  )
}

function KeybindFields({ chip, set, game }: ChipFieldsProps): ReactElement {
  const key = wordsOf(chip.keybind)
  return (
    <>
      <Picker label="Action" {...keyOptions(game, 'key.')} onPick={(keybind) => set({ keybind })}>
        <PickerButton label="Action" text={game.translate(key) ?? key} placeholder="Choose…" />
      </Picker>
      <p className={css.note}>Each player sees the key that they have set for it.</p>
    </>
  )
}

function ScoreFields({ chip, set }: ChipFieldsProps): ReactElement {
  const score = isJsonObject(chip.score) ? chip.score : {}
  const setObjective = (objective: string): void => set({ score: { ...score, objective } })
  return (
    <>
      <div className={css.withButton}>
        <TextField
          code
          autoFocus
          label="Objective"
          value={wordsOf(score.objective)}
          onChange={setObjective}
        />
        <Picker label="Objectives" getOptions={objectiveOptions} onPick={setObjective}>
          <IconButton icon={Search} label="Choose from this pack" />
        </Picker>
      </div>
      <TextField
        code
        label="Whose score"
        help="A name, a selector that finds one entity, or * for the reader."
        value={wordsOf(score.name)}
        onChange={(name) => set({ score: { ...score, name } })}
      />
    </>
  )
}

function SelectorFields({ chip, set }: ChipFieldsProps): ReactElement {
  return (
    <TextField
      code
      autoFocus
      label="Selector"
      value={wordsOf(chip.selector)}
      onChange={(selector) => set({ selector })}
    />
  )
}

const NBT_SOURCES = [
  { value: 'entity', label: 'Entity', noun: 'Selector', start: '@s' },
  { value: 'block', label: 'Block', noun: 'Position', start: '~ ~ ~' },
  { value: 'storage', label: 'Storage', noun: 'Storage id', start: '' },
] as const

function NbtFields({ chip, set }: ChipFieldsProps): ReactElement {
  const source = NBT_SOURCES.find(({ value }) => chip[value] !== undefined) ?? NBT_SOURCES[0]
  const choose = (next: string): void =>
    set({
      source: chip.source && next,
      ...Object.fromEntries(
        NBT_SOURCES.map(({ value, start }) => [value, value === next ? start : undefined]),
      ),
    })
  return (
    <>
      <Segmented label="Read from" options={NBT_SOURCES} value={source.value} onChange={choose} />
      <TextField
        code
        label={source.noun}
        value={wordsOf(chip[source.value])}
        onChange={(text) => set({ [source.value]: text })}
      />
      <TextField code label="Path" value={wordsOf(chip.nbt)} onChange={(nbt) => set({ nbt })} />
      <Switch
        isSelected={chip.interpret === true}
        // The game refuses `plain` beside `interpret`.
        onChange={(isOn) => set({ interpret: isOn || undefined, plain: undefined })}
      >
        The value is itself styled text
      </Switch>
    </>
  )
}

const CHIP_FIELDS: Record<ChipKind, (props: ChipFieldsProps) => ReactElement> = {
  translate: TranslateFields,
  keybind: KeybindFields,
  score: ScoreFields,
  selector: SelectorFields,
  nbt: NbtFields,
}

export function ChipFields({ kind, ...props }: ChipFieldsProps & { kind: ChipKind }): ReactElement {
  const Fields = CHIP_FIELDS[kind]
  return <Fields {...props} />
}
