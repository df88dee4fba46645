import { Plus, Trash2, Zap } from 'lucide-react'
import { useEffect, useState, type ReactElement } from 'react'
import { idFromName, type ResourceId } from '../../game/resourceId'
import type { Draft } from '../../pack/edit'
import { locate } from '../../pack/resourcePath'
import { addEvent, eventsOf, fireEventFrom, removeEvent } from '../../schedule/events'
import { entriesOf } from '../../schedule/tagLists'
import { useGameData } from '../../store/gameData'
import { notify, notifyError } from '../../store/notices'
import { applyEdit, notifyUndoable, openPack, usePackStore } from '../../store/openPack'
import { placesOf, type SymbolPlace } from '../../store/symbols'
import { openPlace } from '../code/places'
import { IdPicker } from '../forms/IdPicker'
import { Button, IconButton } from '../kit/Button'
import { Hint } from '../kit/Layout'
import { TextField } from '../kit/TextField'
import { openScheduleDialog } from './dialogState'
import { Card, Paged, TargetLink } from './parts'
import css from './Schedule.module.css'
import { AddToList, TagList } from './TagList'

const PAGE = 8

export function EventsCard({ draft }: { draft: Draft }): ReactElement {
  const [filter, setFilter] = useState('')
  const all = eventsOf(draft.pack)
  const events = all.filter((id) => `#${id}`.includes(filter.trim().toLowerCase()))
  const ask = (): void => {
    const idOf = (name: string): ResourceId =>
      idFromName(name.replace(/^#/, ''), openPack().namespace)
    openScheduleDialog({
      type: 'name',
      request: {
        title: 'Add event',
        label: 'Name',
        submitLabel: 'Add',
        initial: '',
        placeholder: 'on_game_start',
        help: 'To join another pack’s event, type its full id, such as other:on_win.',
        makeEdit: (pack, name) => addEvent(pack, idOf(name)),
        onDone: (name) => setFilter(all.length >= PAGE ? idOf(name) : ''),
      },
    })
  }
  return (
    <Card
      title="Events"
      hint="An event is a function tag. Firing it runs its list, and another pack joins in by having a tag with the same id."
      action={
        <Button icon={Plus} onPress={ask}>
          Add event
        </Button>
      }
    >
      {(all.length > PAGE || filter !== '') && (
        <TextField
          hideLabel
          label="Filter events"
          placeholder="Filter"
          value={filter}
          onChange={setFilter}
        />
      )}
      {filter !== '' && events.length === 0 && <Hint>No event matches.</Hint>}
      <Paged items={events} size={PAGE}>
        {(shown) => shown.map((id) => <EventBox key={id} id={id} draft={draft} />)}
      </Paged>
    </Card>
  )
}

async function usesOf(id: ResourceId): Promise<SymbolPlace[]> {
  const places = (await placesOf('tag/function', id)).filter(({ role }) => role !== 'define')
  return [...new Map(places.map((place) => [place.path, place])).values()]
}

async function remove(id: ResourceId): Promise<void> {
  const [use] = await usesOf(id)
  if (use)
    notify({ tone: 'error', message: `${use.path} still uses #${id}. Take it out there first.` })
  else if (applyEdit((pack) => removeEvent(pack, id))) notifyUndoable(`Deleted #${id}.`)
}

function EventBox({ id, draft }: { id: ResourceId; draft: Draft }): ReactElement {
  const revision = usePackStore((state) => state.revision)
  const [uses, setUses] = useState<readonly SymbolPlace[]>()
  useEffect(() => {
    let isCurrent = true
    usesOf(id).then((found) => isCurrent && setUses(found), notifyError)
    return () => void (isCurrent = false)
  }, [id, revision])
  return (
    <div role="group" aria-label={`#${id}`} className={css.box}>
      <div className={css.line}>
        <div className={css.grow}>
          <TargetLink target={`#${id}`} />
        </div>
        <IconButton
          icon={Trash2}
          label="Delete event"
          onPress={() => void remove(id).catch(notifyError)}
        />
      </div>
      <div className={css.line}>
        <span className={css.note}>
          {uses?.length === 0 ? 'Nothing in this pack fires it.' : 'Fired by'}
        </span>
        <Paged items={uses ?? []} size={3}>
          {(shown) =>
            shown.map((use) => (
              <Button
                key={use.path}
                variant="link"
                className={css.id}
                onPress={() => openPlace(use.path, use)}
              >
                {use.path.endsWith('.json') && '#'}
                {locate(use.path)?.id}
              </Button>
            ))
          }
        </Paged>
      </div>
      <TagList tag={id} entries={entriesOf(draft, id)} />
      <div className={css.line}>
        <AddToList tag={id} />
        <IdPicker
          label="Function that fires it"
          registry="function"
          game={useGameData()}
          onPick={(from) => applyEdit((pack) => fireEventFrom(pack, id, from))}
        >
          <Button variant="quiet" icon={Zap}>
            Fire from…
          </Button>
        </IdPicker>
      </div>
    </div>
  )
}
