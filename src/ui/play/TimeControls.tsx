import { FastForward, Pause, Play, RotateCcw, Square, StepForward } from 'lucide-react'
import { useState, type ReactElement } from 'react'
import { stopSession, usePlay, withSession } from '../../store/play'
import { Button, IconButton } from '../kit/Button'
import { counted } from '../kit/counted'
import { Dialog } from '../kit/Dialog'
import { Menu, MenuItem } from '../kit/Menu'
import { TextField } from '../kit/TextField'
import css from './play.module.css'

const SKIPS = { '1 second': 20, '10 seconds': 200, '1 minute': 1200, '1 game day': 24_000 }

function passTicks(count: number): void {
  void withSession((api) => api.tick(count))
}

export function TimeControls(): ReactElement {
  const isRunning = usePlay(({ snapshot }) => snapshot?.isRunning ?? false)
  const isHeld = usePlay(({ snapshot }) => snapshot?.isPaused ?? false)
  const [isResetting, setResetting] = useState(false)
  return (
    <>
      <Button
        variant={isRunning ? 'plain' : 'primary'}
        icon={isRunning ? Pause : Play}
        className={css.runButton}
        onPress={() => void withSession((api) => api.setRunning(!isRunning))}
      >
        {isRunning ? 'Pause' : 'Run'}
      </Button>
      <IconButton
        icon={StepForward}
        label="Step one tick"
        isDisabled={isHeld}
        onPress={() =>
          void withSession(async (api) => {
            await api.setRunning(false)
            await api.tick(1)
          })
        }
      />
      <Menu trigger={<IconButton icon={FastForward} label="Skip ahead" isDisabled={isHeld} />}>
        {Object.entries(SKIPS).map(([label, ticks]) => (
          <MenuItem
            key={label}
            label={label}
            detail={counted(ticks, 'tick')}
            onAction={() => passTicks(ticks)}
          />
        ))}
      </Menu>
      {/* Never disabled: a worker that is stuck cannot report that it is busy. */}
      <IconButton icon={Square} label="Stop" onPress={() => void stopSession()} />
      <IconButton icon={RotateCcw} label="Reset world…" onPress={() => setResetting(true)} />
      <Clock />
      {isResetting && <ResetDialog onClose={() => setResetting(false)} />}
    </>
  )
}

function Clock(): ReactElement {
  const ticks = usePlay(({ snapshot }) => snapshot?.gameTime ?? 0)
  return (
    <span role="timer" aria-label="Game time" className={css.clock}>
      Tick {ticks.toLocaleString('en')}
    </span>
  )
}

function ResetDialog({ onClose }: { onClose: () => void }): ReactElement {
  const [seed, setSeed] = useState(() => String(usePlay.getState().snapshot?.seed ?? 0))
  const isValid = /^-?\d{1,9}$/.test(seed.trim())
  const run = async (): Promise<void> => {
    const wasRunning = usePlay.getState().snapshot?.isRunning ?? false
    onClose()
    await stopSession()
    await withSession(async (api) => {
      await api.reset(Number(seed))
      await api.setRunning(wasRunning)
    })
  }
  return (
    <Dialog
      title="Reset the world"
      onClose={onClose}
      submit={{ label: 'Reset', run: () => void run(), isDisabled: !isValid }}
    >
      <p>Scores, items and advancements start again from nothing. Your pack does not change.</p>
      <TextField
        autoFocus
        label="Seed"
        value={seed}
        onChange={setSeed}
        help="The same seed gives the same random numbers and loot each time."
        error={isValid ? undefined : 'Type a whole number of up to nine digits.'}
      />
    </Dialog>
  )
}
