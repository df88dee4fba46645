import { Plus, Trash2 } from 'lucide-react'
import { useState, type ReactElement } from 'react'
import { EditError } from '../../pack/edit'
import {
  EVERY_PLAYER,
  removeStartingValue,
  scoreRefusal,
  setStartingValue,
  type StartingValue,
  type WrittenValue,
} from '../../scoreboard/scores'
import { applyEdit, openPack } from '../../store/openPack'
import { Button, IconButton } from '../kit/Button'
import { Hint, Row } from '../kit/Layout'
import { NameDialog } from '../kit/NameDialog'
import { ParsedField } from '../kit/ParsedField'
import { Section } from '../kit/Section'
import { ShowMore } from '../kit/ShowMore'
import { Checkbox } from '../kit/Toggles'
import { scoreIn, type ObjectiveProps } from './parts'
import css from './Scoreboards.module.css'

const PAGE = 20

export function StartingValues({
  objective,
  game,
  values,
}: ObjectiveProps & { values: readonly WrittenValue[] }): ReactElement {
  const [isAdding, setAdding] = useState(false)
  const [limit, setLimit] = useState(PAGE)
  const { namespace } = openPack()
  const set = (start: StartingValue): void =>
    void applyEdit((pack) => setStartingValue(pack, game, namespace, objective.name, start))
  // Where a holder is set twice, the later line is the one that counts.
  const byHolder = new Map(values.map((each) => [each.holder, each]))
  return (
    <Section title="Starting values">
      {values.length === 0 && (
        <Hint>
          Nobody has a score until something sets it. A fake player, such as $global, holds a number
          for the whole world.
        </Hint>
      )}
      {[...byHolder.values()].slice(0, limit).map((start) => {
        const who = start.holder === EVERY_PLAYER ? 'Every player' : start.holder
        return (
          <Row key={start.holder} gap={6}>
            <code className={css.grow}>{who}</code>
            {start.holder !== EVERY_PLAYER && (
              <Checkbox
                isSelected={!start.isKept}
                onChange={(isReset) => set({ ...start, isKept: !isReset })}
              >
                Each load
              </Checkbox>
            )}
            <ParsedField
              label={`Starting value of ${who}`}
              hideLabel
              onBlurOnly
              className={css.number}
              value={String(start.value)}
              onText={(text) => {
                const refusal = scoreRefusal(scoreIn(text))
                if (!refusal) set({ ...start, value: scoreIn(text) })
                return refusal
              }}
            />
            <IconButton
              icon={Trash2}
              label={`Remove the starting value of ${who}`}
              onPress={() => applyEdit((pack) => removeStartingValue(pack, start))}
            />
          </Row>
        )
      })}
      <ShowMore left={byHolder.size - limit} onPress={() => setLimit(limit + PAGE * 5)} />
      <Row gap={6}>
        {!byHolder.has(EVERY_PLAYER) && (
          <Button icon={Plus} onPress={() => set({ holder: EVERY_PLAYER, value: 0, isKept: true })}>
            Every player
          </Button>
        )}
        <Button icon={Plus} onPress={() => setAdding(true)}>
          Fake player
        </Button>
      </Row>
      {isAdding && (
        <NameDialog
          title="Add a fake player"
          label="Name"
          submitLabel="Add"
          initial=""
          placeholder="$global"
          help="No real player's name starts with $ or #. The sidebar hides names that start with #."
          makeEdit={(pack, holder) => {
            if (byHolder.has(holder)) throw new EditError(`${holder} has a starting value already.`)
            return setStartingValue(pack, game, namespace, objective.name, {
              holder,
              value: 0,
              isKept: true,
            })
          }}
          onDone={() => setLimit(Math.max(limit, byHolder.size + 1))}
          onClose={() => setAdding(false)}
        />
      )}
    </Section>
  )
}
