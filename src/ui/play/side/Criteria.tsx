import { Circle, CircleCheck, CircleHelp, Pencil } from 'lucide-react'
import { useCallback, useState, type ReactElement } from 'react'
import type { ResourceId } from '../../../game/resourceId'
import { jsonOf } from '../../../pack/jsonFile'
import { winningFile } from '../../../pack/libraries'
import { schemaOfKind } from '../../../schema/definitions'
import { placeAt } from '../../../schema/outline'
import { rootPlace, type Place } from '../../../schema/place'
import type { CriteriaView, CriterionRow } from '../../../simulator/views/criteria'
import { useGameData } from '../../../store/gameData'
import { useOpenPack } from '../../../store/openPack'
import { usePlayAnswer } from '../../../store/play'
import { show } from '../../../store/route'
import { plainText } from '../../../syntax/textRuns'
import type { PlayCall } from '../../../workers/playClient'
import { summaryOf } from '../../advancements/inspector/criterionWords'
import { useNodeLook } from '../../advancements/nodeLook'
import { Button, IconButton } from '../../kit/Button'
import { Callout, Hint, Row, Stack } from '../../kit/Layout'
import { perform, useAttempt } from './attempts'
import { Filter, LeftOut } from './Filter'
import { Miss } from './Miss'
import css from './side.module.css'

/** With more criteria than this, there is a field to find one. */
const FEW = 12

export function Criteria({ id, isDone }: { id: ResourceId; isDone: boolean }): ReactElement {
  const [{ name, display }, game] = [useNodeLook(id), useGameData()]
  const [filter, setFilter] = useState('')
  const ask = useCallback<PlayCall<CriteriaView | undefined>>(
    (api) => api.criteria(id, filter),
    [id, filter],
  )
  const view = usePlayAnswer(ask, ({ progressChanges }) => progressChanges)
  const file = useOpenPack(({ pack }) => winningFile(pack, 'advancement', id)?.file)
  const schema = schemaOfKind('advancement')
  const root = file && schema && rootPlace(file.text, jsonOf(file).root, schema, game)
  const { attempt } = useAttempt()
  return (
    <section aria-label={name}>
      <Stack gap={8}>
        <Row>
          <div className={css.grows}>
            <h3>{name}</h3>
            <Hint>{plainText(display.description, game)}</Hint>
          </div>
          <Button
            variant="quiet"
            onPress={() => void perform({ type: isDone ? 'revoke' : 'grant', advancement: id })}
          >
            {isDone ? 'Take it back' : 'Grant all'}
          </Button>
          <IconButton
            icon={Pencil}
            label={`Edit ${name}`}
            onPress={() => show('advancements', id)}
          />
        </Row>
        {view?.isLoaded === false && (
          <Callout tone="error">The game would not load this advancement. See Problems.</Callout>
        )}
        {view && (view.total > FEW || filter) && (
          <Filter label="Find a criterion" value={filter} onChange={setFilter} />
        )}
        <ul className={css.list}>
          {view?.rows.map((row) => (
            <CriterionItem
              key={row.name}
              id={id}
              row={row}
              place={root && placeAt(root, 'criteria', row.name)}
            />
          ))}
        </ul>
        {view && <LeftOut page={view} />}
        {attempt?.failure && <Callout tone="warning">{attempt.failure}</Callout>}
      </Stack>
    </section>
  )
}

interface CriterionItemProps {
  readonly id: ResourceId
  readonly row: CriterionRow
  readonly place: Place | undefined
}

function CriterionItem({ id, row, place }: CriterionItemProps): ReactElement {
  const { name, isDone, action, trigger, doubt, canFire } = row
  const miss = useAttempt(({ attempt }) =>
    attempt?.misses.find(({ advancement, criterion }) => advancement === id && criterion === name),
  )
  const Icon = isDone ? CircleCheck : doubt ? CircleHelp : Circle
  const byHand = { type: isDone ? 'revoke' : 'grant', advancement: id, criterion: name } as const
  return (
    <li aria-label={name}>
      <Row gap={6}>
        <Icon
          aria-label={isDone ? 'Done' : doubt ? 'Unknown' : 'Not done'}
          color={isDone ? 'var(--accent)' : 'var(--text-muted)'}
        />
        <div className={css.grows}>
          {place ? summaryOf(place) : trigger}
          <Hint>{name}</Hint>
        </div>
        {!isDone && action && (
          <Button
            variant="primary"
            onPress={() => void perform(action, { advancement: id, criterion: name })}
          >
            Try it
          </Button>
        )}
        <Button variant={isDone ? 'quiet' : 'plain'} onPress={() => void perform(byHand)}>
          {isDone ? 'Revoke' : 'Grant'}
        </Button>
      </Row>
      {doubt && !miss && <Hint>The game might have counted this. Not simulated: {doubt}.</Hint>}
      {!isDone && !doubt && !canFire && trigger !== 'minecraft:impossible' && (
        <Hint>This trigger is not simulated. Grant it by hand.</Hint>
      )}
      {miss && !isDone && <Miss miss={miss} />}
    </li>
  )
}
