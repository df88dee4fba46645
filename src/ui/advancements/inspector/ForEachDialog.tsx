import { Check } from 'lucide-react'
import { useMemo, useState, type ReactElement } from 'react'
import { ListBox, ListBoxItem, ListLayout, Virtualizer } from 'react-aria-components'
import { addCriteria } from '../../../advancement/criteria'
import { criteriaForEach, idPicksOf } from '../../../advancement/criteriaForEach'
import { toResourceId } from '../../../game/resourceId'
import { choicesAt } from '../../../schema/formWrites'
import type { Place } from '../../../schema/place'
import { openPack } from '../../../store/openPack'
import { useForm } from '../../forms/formContext'
import { idOptions } from '../../forms/idOptions'
import { IdIcon } from '../../forms/IdPicker'
import { Button } from '../../kit/Button'
import { Dialog } from '../../kit/Dialog'
import { Hint, Row } from '../../kit/Layout'
import list from '../../kit/list.module.css'
import { search } from '../../kit/search'
import { TextField } from '../../kit/TextField'
import { Segmented } from '../../kit/Toggles'
import css from './inspector.module.css'

export interface Template {
  /** The JSON of the criterion to copy. */
  readonly text: string
  /** Its name, where it is one of the advancement's own. */
  readonly name?: string
}

interface ForEachDialogProps {
  readonly root: Place
  readonly template: Template
  readonly onClose: () => void
}

const ROWS = { rowHeight: 32, padding: 4 }

export function ForEachDialog({ root, template, onClose }: ForEachDialogProps): ReactElement {
  const { patch } = useForm()
  const { game, node } = root
  const picks = useMemo(() => idPicksOf(template.text, game), [template, game])
  const [pick, setPick] = useState(picks.find(({ place }) => place.node) ?? picks[0])
  const [query, setQuery] = useState('')
  const [chosen, setChosen] = useState<ReadonlySet<string>>(new Set())
  const options = useMemo(() => {
    const own = template.name !== undefined && pick ? choicesAt(pick.place).map(toResourceId) : []
    const all = idOptions({ registry: pick?.registry }, openPack().pack, game)
    return all.filter(({ value }) => !own.includes(value))
  }, [pick, game, template])
  const matches = useMemo(() => search(options, query), [options, query])
  const chooseMatches = (): void =>
    setChosen(new Set([...chosen, ...matches.map(({ value }) => value)]))
  const run = (): void => {
    if (pick && node) patch(root, addCriteria(node, criteriaForEach(pick, [...chosen])).patches)
    onClose()
  }
  const count = chosen.size.toLocaleString('en')
  return (
    <Dialog
      title="One criterion for each of…"
      width={480}
      onClose={onClose}
      submit={{
        label: `Add ${count} ${chosen.size === 1 ? 'criterion' : 'criteria'}`,
        run,
        isDisabled: chosen.size === 0,
      }}
    >
      {template.name !== undefined && (
        <Hint>Each keeps the other conditions of {template.name}.</Hint>
      )}
      {picks.length > 1 && (
        <Segmented
          label="What differs"
          options={picks.map(({ label }) => ({ value: label, label }))}
          value={pick?.label}
          onChange={(label) => {
            setPick(picks.find((each) => each.label === label))
            setChosen(new Set())
          }}
        />
      )}
      <TextField
        autoFocus
        hideLabel
        type="search"
        label="Search"
        placeholder="Search"
        value={query}
        onChange={setQuery}
      />
      <Virtualizer layout={ListLayout} layoutOptions={ROWS}>
        <ListBox
          aria-label={pick?.label}
          items={matches}
          selectionMode="multiple"
          escapeKeyBehavior="none"
          selectedKeys={chosen}
          onSelectionChange={(keys) =>
            keys === 'all' ? chooseMatches() : setChosen(new Set(Array.from(keys, String)))
          }
          className={css.choices}
          style={{ overflow: 'auto' }}
        >
          {({ value, label, detail }) => (
            <ListBoxItem id={value} textValue={label} className={list.item}>
              {({ isSelected }) => (
                <>
                  <Check aria-hidden opacity={isSelected ? 1 : 0.15} />
                  <IdIcon id={value} registry={pick?.registry} />
                  {label}
                  <span className={list.detail}>{detail}</span>
                </>
              )}
            </ListBoxItem>
          )}
        </ListBox>
      </Virtualizer>
      <Row gap={4}>
        <Button variant="link" onPress={chooseMatches}>
          Choose all {matches.length.toLocaleString('en')}
        </Button>
        <Button variant="link" isDisabled={chosen.size === 0} onPress={() => setChosen(new Set())}>
          Choose none
        </Button>
      </Row>
    </Dialog>
  )
}
