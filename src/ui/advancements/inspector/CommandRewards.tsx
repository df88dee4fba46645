import { Plus, X } from 'lucide-react'
import { useMemo, type ReactElement } from 'react'
import {
  changeGivenItem,
  giveItem,
  givenItems,
  isRepeatable,
  setRepeatable,
} from '../../../advancement/rewardCommands'
import { useGameData } from '../../../store/gameData'
import { applyEdit, openPack, usePackFile } from '../../../store/openPack'
import { NumberInput } from '../../forms/controls/NumberControl'
import form from '../../forms/form.module.css'
import { IdPicker } from '../../forms/IdPicker'
import { FormRow } from '../../forms/Rows'
import { Button, IconButton } from '../../kit/Button'
import { Switch } from '../../kit/Toggles'
import css from './inspector.module.css'

/** `give` refuses more than this many stacks. */
const MOST_STACKS = 100

/** The rewards that are commands in the reward function, which is at `path` once it exists. */
export function CommandRewards({
  id,
  path,
}: {
  id: string
  path: string | undefined
}): ReactElement {
  const game = useGameData()
  const text = usePackFile(path)?.text ?? ''
  const given = useMemo(() => givenItems(text), [text])
  const change = (index: number, to?: { item: string } | { count: number }): void => {
    if (path) applyEdit((pack) => changeGivenItem(pack, path, index, to))
  }
  return (
    <>
      <FormRow label="Give items" help="Writes a give command in the reward function.">
        {given.map(({ item, count }, index) => (
          <div key={index} className={form.inline}>
            <IdPicker
              label="Given item"
              registry="item"
              game={game}
              value={item}
              onPick={(picked) => change(index, { item: picked })}
            />
            <span className={css.count}>
              <NumberInput
                integer
                isRequired
                min={1}
                max={MOST_STACKS * (game.maxStackSize(item) ?? 64)}
                label={`Number of ${game.nameOf('item', item)}`}
                value={count}
                onChange={(value) => change(index, { count: value ?? 1 })}
              />
            </span>
            <IconButton
              icon={X}
              label={`Do not give ${game.nameOf('item', item)}`}
              className={form.action}
              onPress={() => change(index)}
            />
          </div>
        ))}
        <IdPicker
          label="Item to give"
          registry="item"
          game={game}
          onPick={(item) => applyEdit((pack) => giveItem(pack, id, openPack().namespace, item))}
        >
          <Button variant="link" icon={Plus} className={form.add}>
            Give an item
          </Button>
        </IdPicker>
      </FormRow>
      <FormRow
        label="Repeatable"
        help="The reward function revokes the advancement, so it can be earned again and again."
      >
        <Switch
          isSelected={isRepeatable(text, id)}
          onChange={(isOn) =>
            applyEdit((pack) => setRepeatable(pack, id, openPack().namespace, isOn))
          }
        >
          Can be earned again
        </Switch>
      </FormRow>
    </>
  )
}
