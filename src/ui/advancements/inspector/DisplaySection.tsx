import type { ReactElement } from 'react'
import { Advancements } from '../../../advancement/advancements'
import { displayOf } from '../../../advancement/summary'
import { toResourceId } from '../../../game/resourceId'
import { initialValue } from '../../../schema/initialValue'
import { outlineOf, partAt, placeAt, type Part } from '../../../schema/outline'
import type { Place } from '../../../schema/place'
import { useOpenPack } from '../../../store/openPack'
import {
  childOf,
  isJsonObject,
  stringAt,
  toJsonValue,
  type JsonObject,
} from '../../../syntax/value'
import { TextControl } from '../../forms/controls/TextControl'
import { FieldProblems } from '../../forms/FieldProblems'
import { Fields } from '../../forms/Fields'
import { useForm } from '../../forms/formContext'
import { BASIC_FEATURES } from '../../forms/richText/editorProps'
import { PartRow } from '../../forms/Rows'
import { Button } from '../../kit/Button'
import { Hint } from '../../kit/Layout'
import { Section } from '../../kit/Section'
import { Switch } from '../../kit/Toggles'
import { backgroundOfTab } from '../nodeLook'
import { DisplayPreview } from '../previews/DisplayPreview'
import { BackgroundRow } from './BackgroundRow'
import css from './display.module.css'
import { FrameRow } from './FrameRow'
import { IconRows } from './IconRows'

const FLAGS = ['show_toast', 'announce_to_chat', 'hidden']
const DRAWN_HERE = new Set(['title', 'description', 'icon', 'frame', 'background', ...FLAGS])

export function DisplaySection({ root }: { root: Place }): ReactElement | null {
  const { write } = useForm()
  const display = placeAt(root, 'display')
  if (!display) return null
  const value = display.node && toJsonValue(display.node)
  return (
    <Section title="Display">
      {isJsonObject(value) ? (
        <DisplayFields root={root} place={display} value={value} />
      ) : display.node ? (
        <Fields place={display} label="Display" addLabel="Add" />
      ) : (
        <>
          <Hint>Players never see this advancement. It still triggers and gives its rewards.</Hint>
          <Button onPress={() => write(display, initialValue(display.schema, root.game))}>
            Show it in the tree
          </Button>
          <Flags parts={[partAt(root, 'sends_telemetry_event')]} />
        </>
      )}
    </Section>
  )
}

interface DisplayFieldsProps {
  readonly root: Place
  readonly place: Place
  readonly value: JsonObject
}

function DisplayFields({ root, place, value }: DisplayFieldsProps): ReactElement {
  const { parts } = outlineOf(place)
  const part = (key: string): Part | undefined => parts.find(({ name }) => name === key)
  const [title, description, icon, frame, background] = [...DRAWN_HERE].map(part)
  const display = displayOf(value)
  const isRoot = !placeAt(root, 'parent')?.node
  const parent = stringAt(root.node, 'parent')
  const tabBackground = useOpenPack(({ pack }) => {
    const index = pack.view(Advancements)
    const tab = parent === undefined ? undefined : index.tabOf(toResourceId(parent))
    return tab && backgroundOfTab(tab, index, pack.version)
  })
  const text = { showLabel: true, features: BASIC_FEATURES }
  return (
    <>
      <div className={css.texts}>
        {title && <TextControl {...text} place={title.place} label="Title" multiline={false} />}
        {title && <FieldProblems place={title.place} />}
        {description && (
          <TextControl
            {...text}
            place={description.place}
            label="Description"
            placeholder="What does the player have to do?"
            baseStyle={{ color: display.frame === 'challenge' ? 'dark_purple' : 'green' }}
          />
        )}
        {description && <FieldProblems place={description.place} />}
      </div>
      {icon && <IconRows part={icon} />}
      {frame && <FrameRow part={frame} display={display} />}
      {background && (isRoot || background.place.node) && (
        <BackgroundRow part={background} isRoot={isRoot} />
      )}
      <Flags parts={[...FLAGS.map(part), partAt(root, 'sends_telemetry_event')]} />
      {parts
        .filter(({ name }) => !DRAWN_HERE.has(name))
        .map((other) => (
          <PartRow key={other.place.trail} part={other} />
        ))}
      <FieldProblems place={place} except={parts.map((each) => each.place)} />
      <DisplayPreview
        display={{ ...display, background: tabBackground ?? display.background }}
        game={root.game}
        steps={stepsOf(root)}
        showsToast={value.show_toast !== false}
        announces={value.announce_to_chat !== false}
      />
    </>
  )
}

function stepsOf({ node }: Place): number {
  const [requirements, criteria] = [childOf(node, 'requirements'), childOf(node, 'criteria')]
  if (requirements?.type === 'array') return requirements.items.length
  return criteria?.type === 'object' ? criteria.entries.length : 0
}

/** Switches, two to a line. One that holds something else gets an ordinary row, to show what. */
function Flags({ parts }: { parts: readonly (Part | undefined)[] }): ReactElement {
  const { write } = useForm()
  return (
    <div className={css.flags}>
      {parts.map((part) => {
        if (!part) return null
        const { place, name, label, field } = part
        if (place.node && place.node.type !== 'boolean') return <PartRow key={name} part={part} />
        const usual = field?.default === true
        return (
          <span key={name} title={field?.help}>
            <Switch
              isSelected={place.node?.value ?? usual}
              onChange={(next) => write(place, next === usual ? undefined : next)}
            >
              {label}
            </Switch>
          </span>
        )
      })}
    </div>
  )
}
