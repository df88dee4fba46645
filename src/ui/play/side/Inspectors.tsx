// What the world holds: scores, storage and entities.
import { Database, ListOrdered, PawPrint, Pencil } from 'lucide-react'
import type { ReactElement } from 'react'
import { shortId } from '../../../game/resourceId'
import type { EntityRow, ObjectiveRow } from '../../../simulator/views/inspect'
import type { Page } from '../../../simulator/views/page'
import type { PlayCall } from '../../../workers/playClient'
import { IdIcon } from '../../forms/IdPicker'
import { IconButton } from '../../kit/Button'
import { EmptyState, Hint } from '../../kit/Layout'
import { suggestCommand } from '../consoleState'
import { LeftOut, Searched } from './Filter'
import { NbtFold } from './NbtFold'
import css from './side.module.css'

type Ask<Row> = (filter: string) => PlayCall<Page<Row>>

const askScores: Ask<ObjectiveRow> = (filter) => (api) => api.scores(filter)
const askStorage: Ask<string> = (filter) => (api) => api.storages(filter)
const askEntities: Ask<EntityRow> = (filter) => (api) => api.entities(filter)

export function ScoresPanel(): ReactElement {
  const empty = (
    <EmptyState icon={ListOrdered} title="No objectives yet">
      Add one on the Scoreboards screen, and its scores show here as they change.
    </EmptyState>
  )
  return (
    <Searched label="Find an objective or a holder" ask={askScores} empty={empty}>
      {({ name, criterion, scores }) => (
        <div key={name}>
          <table aria-label={name} className={css.scores}>
            <caption>
              <strong>{name}</strong> <span className={css.muted}>{criterion}</span>
            </caption>
            <tbody>
              {scores.rows.map(([holder, score]) => (
                <tr key={holder}>
                  <th scope="row">{holder}</th>
                  <td>{score}</td>
                  <td>
                    <IconButton
                      icon={Pencil}
                      label={`Change the score of ${holder}`}
                      onPress={() =>
                        suggestCommand(`scoreboard players set ${holder} ${name} ${score}`)
                      }
                    />
                  </td>
                </tr>
              ))}
            </tbody>
          </table>
          {scores.total === 0 && <Hint>Nobody has a score yet.</Hint>}
          <LeftOut page={scores} />
        </div>
      )}
    </Searched>
  )
}

export function StoragePanel(): ReactElement {
  const empty = (
    <EmptyState icon={Database} title="Nothing in storage">
      What <code>data modify storage</code> writes shows here.
    </EmptyState>
  )
  return (
    <Searched label="Find a storage" ask={askStorage} empty={empty}>
      {(id) => (
        <NbtFold
          key={id}
          holder={{ storage: id }}
          path={[]}
          summary={<strong>{id}</strong>}
          startsOpen
        />
      )}
    </Searched>
  )
}

export function EntitiesPanel(): ReactElement {
  const empty = (
    <EmptyState icon={PawPrint} title="Nobody is here">
      Add a player, or <code>summon</code> something.
    </EmptyState>
  )
  return (
    <Searched label="Find by type, name or tag" ask={askEntities} empty={empty}>
      {({ uuid, type, name, position, dimension, tags }) => (
        <NbtFold
          key={uuid}
          holder={{ entity: uuid }}
          path={[]}
          summary={
            <>
              <IdIcon id={type} registry="entity_type" />
              <strong>{name}</strong>
              <span className={css.muted}>
                {position.map((part) => Number(part.toFixed(2))).join(' ')} in {shortId(dimension)}
                {tags.length > 0 && ` · ${tags.join(', ')}`}
              </span>
            </>
          }
        />
      )}
    </Searched>
  )
}
