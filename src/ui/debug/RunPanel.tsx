import { ArrowDownToDot, ArrowUpFromDot, RedoDot, Square, StepForward, X } from 'lucide-react'
import type { ReactElement } from 'react'
import type { Pause } from '../../simulator/debugger'
import type { CommandOutcome } from '../../simulator/simulation'
import type { LogEntry } from '../../simulator/world/log'
import { step, useDebug } from '../../store/debug'
import { useGameData } from '../../store/gameData'
import { openPack } from '../../store/openPack'
import { stopSession } from '../../store/play'
import { show, useRoute } from '../../store/route'
import { showCode } from '../code/places'
import { Button, IconButton } from '../kit/Button'
import { ChatLine } from '../kit/ChatLine'
import { Hint, ToneIcon } from '../kit/Layout'
import css from './debug.module.css'
import { openLine } from './openLine'

// A breakpoint can be hit from any screen, as when the Play screen lets time pass.
useDebug.subscribe(({ pause, focused }, before) => {
  const at = pause?.calls[focused]?.at
  if (!at || (pause === before.pause && focused === before.focused)) return
  // A library's function has no tab, and the panel shows its line.
  if (openPack().pack.files.has(at.address)) showCode(at.address)
  else if (useRoute.getState().screen !== 'functions') show('functions')
})

const STEPS = [
  { kind: 'over', icon: RedoDot, label: 'Step over' },
  { kind: 'into', icon: ArrowDownToDot, label: 'Step into' },
  { kind: 'out', icon: ArrowUpFromDot, label: 'Step out' },
] as const

/** Under the function editor: what a run said and gave, and while it is paused, where it stands. */
export function RunPanel(): ReactElement | null {
  const { run, pause, output } = useDebug()
  if (!run && !pause) return null
  const isOver = !pause && run?.outcome !== undefined
  return (
    <section aria-label="Run" className={css.panel}>
      <header>
        {!isOver && (
          <>
            <Button variant="primary" icon={StepForward} onPress={() => step('continue')}>
              Continue
            </Button>
            {STEPS.map(({ kind, ...button }) => (
              <IconButton key={kind} {...button} onPress={() => step(kind)} />
            ))}
            <IconButton icon={Square} label="Stop" onPress={() => void stopSession()} />
          </>
        )}
        <strong aria-live="polite">
          {pause ? `Paused before line ${pause.calls[0]?.at.line}` : describe(run?.outcome)}
        </strong>
        <code className={css.grow}>{pause?.calls[0]?.text ?? run?.command}</code>
        <Button variant="link" onPress={() => show('play')}>
          See the world
        </Button>
        {isOver && (
          <IconButton
            icon={X}
            label="Close"
            onPress={() => useDebug.setState({ run: undefined })}
          />
        )}
      </header>
      <div className={css.columns}>
        {pause && <PausedCalls pause={pause} />}
        <div role="log" aria-label="Output">
          <h3>Output</h3>
          {output.length === 0 && (
            <Hint>Nothing was said. Use say or tellraw to print something.</Hint>
          )}
          {output.map((entry) => (
            <OutputLine key={entry.index} entry={entry} />
          ))}
        </div>
      </div>
    </section>
  )
}

function describe(outcome: CommandOutcome | 'stopped' | undefined): string {
  if (!outcome) return 'Running…'
  if (outcome === 'stopped') return 'Stopped'
  if (!outcome.result) return 'Done'
  return outcome.result.isSuccess
    ? `Returned ${outcome.result.value}`
    : `Failed: ${outcome.failure}`
}

function PausedCalls({ pause: { calls, depth } }: { pause: Pause }): ReactElement {
  const focused = useDebug((state) => state.focused)
  return (
    <>
      <div role="group" aria-label="Call stack">
        <h3>Call stack</h3>
        {calls.map(({ at }, index) => (
          <button
            key={index}
            type="button"
            aria-current={index === focused}
            className={css.line}
            onClick={() => useDebug.setState({ focused: index })}
          >
            <code className={css.grow}>{at.functionId}</code> line {at.line}
          </button>
        ))}
        {depth > calls.length && (
          <Hint>and {(depth - calls.length).toLocaleString('en')} more</Hint>
        )}
      </div>
      <div role="group" aria-label="Values">
        <h3>Values</h3>
        <dl className={css.values}>
          {calls[focused]?.values.map(([name, value]) => (
            <div key={name}>
              <dt>{name}</dt>
              <dd>{value}</dd>
            </div>
          ))}
        </dl>
      </div>
    </>
  )
}

function OutputLine({ entry }: { entry: LogEntry }): ReactElement {
  const game = useGameData()
  const { at } = entry
  if ('text' in entry)
    return (
      <div className={css.chat}>
        <ChatLine text={entry.text} game={game} />
      </div>
    )
  const isFault = ['error', 'warning', 'notSimulated'].includes(entry.kind)
  return (
    <button type="button" disabled={!at} className={css.line} onClick={() => at && openLine(at)}>
      {isFault && <ToneIcon tone={entry.kind === 'error' ? 'error' : 'warning'} />}
      <span>
        {entry.kind === 'notSimulated' && 'Not simulated: '}
        {'message' in entry ? entry.message : `Advancement made: ${entry.advancement}`}
        {at && (
          <small>
            {' '}
            {at.functionId}:{at.line}
          </small>
        )}
      </span>
    </button>
  )
}
