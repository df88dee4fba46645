import { UserPlus } from 'lucide-react'
import { useState, type ReactElement } from 'react'
import { useShallow } from 'zustand/react/shallow'
import { usePlay, withSession } from '../../store/play'
import { IconButton } from '../kit/Button'
import { Dialog } from '../kit/Dialog'
import { Select } from '../kit/Select'
import { TextField } from '../kit/TextField'
import css from './play.module.css'

const NAMES = ['Steve', 'Alex', 'Ari', 'Efe', 'Kai', 'Makena', 'Noor', 'Sunny', 'Zuri']

export function PlayerControls(): ReactElement {
  const players = usePlay(useShallow(({ snapshot }) => snapshot?.players ?? []))
  const me = usePlay(({ snapshot }) => snapshot?.me)
  const [isAdding, setAdding] = useState(false)
  return (
    <>
      <Select
        hideLabel
        label="Play as"
        placeholder="No players"
        className={css.players}
        options={players.map((name) => ({ value: name, label: name }))}
        value={me}
        onChange={(name) => void withSession((api) => api.playAs(name))}
      />
      <IconButton icon={UserPlus} label="Add player…" onPress={() => setAdding(true)} />
      {isAdding && <AddPlayerDialog players={players} onClose={() => setAdding(false)} />}
    </>
  )
}

function AddPlayerDialog(props: { players: readonly string[]; onClose: () => void }): ReactElement {
  const { players, onClose } = props
  const isTaken = (name: string): boolean =>
    players.some((player) => player.toLowerCase() === name.toLowerCase())
  const [name, setName] = useState(NAMES.find((each) => !isTaken(each)) ?? '')
  let error = isTaken(name) ? `${name} is already here.` : undefined
  if (!/^\w{0,16}$/.test(name)) error = 'A name has up to 16 letters, digits and underscores.'
  const run = (): void => {
    onClose()
    void withSession((api) => api.join(name))
  }
  return (
    <Dialog
      title="Add a player"
      onClose={onClose}
      submit={{ label: 'Join', run, isDisabled: !name || error !== undefined }}
    >
      <TextField
        autoFocus
        label="Name"
        value={name}
        onChange={setName}
        help="You play as the new player. Switch back with the list of names."
        error={error}
      />
    </Dialog>
  )
}
