import { useState, type ReactElement, type ReactNode } from 'react'
import { slotsInRange } from '../../../simulator/items/inventory'
import type { InventoryView } from '../../../simulator/views/items'
import { useGameData } from '../../../store/gameData'
import { usePlayAnswer } from '../../../store/play'
import type { PlayCall } from '../../../workers/playClient'
import { Button } from '../../kit/Button'
import { Commands, Labelled } from '../../kit/Labelled'
import { Hint, Row, Stack } from '../../kit/Layout'
import { runCommand } from '../consoleState'
import { ItemSlot } from '../game/ItemSlot'
import { perform } from './attempts'
import css from './side.module.css'

const askInventory: PlayCall<InventoryView | undefined> = (api) => api.inventory()

const GROUPS = {
  'Armour and off hand': [
    'armor.head',
    'armor.chest',
    'armor.legs',
    'armor.feet',
    'weapon.offhand',
  ],
  Inventory: slotsInRange('inventory.*'),
  Hotbar: slotsInRange('hotbar.*'),
  'Ender chest': slotsInRange('enderchest.*'),
}

export function InventoryPanel(): ReactNode {
  const [view, game] = [usePlayAnswer(askInventory), useGameData()]
  const [chosen, setChosen] = useState('')
  if (!view) return null
  const groups = Object.entries(GROUPS).filter(
    ([label, slots]) => label !== 'Ender chest' || slots.some((slot) => view.slots.has(slot)),
  )
  const written = view.slots.get(chosen)?.written
  return (
    <Stack className={css.padded}>
      {groups.map(([label, slots]) => (
        <Labelled key={label} label={label}>
          <div role="group" aria-label={label} className={css.slots}>
            {slots.map((slot) => (
              <ItemSlot
                key={slot}
                label={slot}
                item={view.slots.get(slot)}
                isSelected={slot === chosen}
                onPress={() => setChosen(slot)}
              />
            ))}
          </div>
        </Labelled>
      ))}
      {written === undefined ? (
        <Hint>Choose an item to see its data, or to use it.</Hint>
      ) : (
        <ChosenItem slot={chosen} written={written} />
      )}
      <Hint>
        Game mode: {view.gameMode}.
        {view.effects.map(({ id, amplifier, duration }) => {
          const time = duration < 0 ? 'for ever' : `for ${Math.ceil(duration / 20)} s`
          return ` ${game.nameOf('mob_effect', id)} ${amplifier + 1} ${time}.`
        })}
      </Hint>
    </Stack>
  )
}

function ChosenItem({ slot, written }: { slot: string; written: string }): ReactElement {
  return (
    <>
      <Commands label={`In ${slot}`} commands={[written]} />
      <Row>
        <Button onPress={() => void perform({ type: 'use', item: written })}>Use</Button>
        <Button onPress={() => void perform({ type: 'eat', item: written })}>Eat or drink</Button>
        <Button onPress={() => runCommand(`item replace entity @s ${slot} with air`)}>
          Remove
        </Button>
      </Row>
    </>
  )
}
