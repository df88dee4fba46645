import { ChevronDown, ChevronUp, CircleCheck } from 'lucide-react'
import { lazy, Suspense, useId, useMemo, type ReactElement } from 'react'
import { ToggleButton } from 'react-aria-components'
import { countInWords } from '../../analysis/groups'
import { startCheck, tallyOf } from '../../store/checking'
import { useOpenPack } from '../../store/openPack'
import { useProblems } from '../../store/problems'
import { useRoute } from '../../store/route'
import { SEVERITIES, type Severity } from '../../syntax/problem'
import { Button } from '../kit/Button'
import { Loading, ToneIcon } from '../kit/Layout'
import { otherVersionOf, pathOnScreen } from './checkedAs'
import { useProblemsPanel } from './panelState'
import css from './problems.module.css'

const ProblemList = lazy(async () => ({ default: (await import('./ProblemList')).ProblemList }))

/** The strip under every screen. */
export function ProblemsPanel(): ReactElement {
  const isOpen = useProblemsPanel((panel) => panel.isOpen)
  const files = useProblems((state) => state.files)
  const counts = useMemo(() => tallyOf(files), [files])
  const total = counts.error + counts.warning + counts.info
  const listId = useId()
  return (
    <section aria-label="Problems" className={css.panel}>
      <div className={css.strip}>
        <Button
          variant="quiet"
          icon={isOpen ? ChevronDown : ChevronUp}
          className={css.toggle}
          aria-expanded={isOpen}
          aria-controls={isOpen ? listId : undefined}
          onPress={() => useProblemsPanel.setState({ isOpen: !isOpen })}
        >
          Problems ({total.toLocaleString('en')})
        </Button>
        {SEVERITIES.filter((severity) => counts[severity] > 0).map((severity) => (
          <SeverityFilter key={severity} severity={severity} count={counts[severity]} />
        ))}
        {counts.stopsWorld && (
          <span className={css.fatal}>The world will not open in {counts.stopsWorld}</span>
        )}
        <Status isClean={total === 0} />
      </div>
      {isOpen && (
        <div id={listId} className={css.body}>
          <Suspense fallback={<Loading />}>
            <ProblemList />
          </Suspense>
        </div>
      )}
    </section>
  )
}

/** Opens the panel while it is shut, and otherwise shows or hides one severity. */
function SeverityFilter({ severity, count }: { severity: Severity; count: number }): ReactElement {
  const { isOpen, hidden } = useProblemsPanel()
  const isShown = isOpen && !hidden.includes(severity)
  const others = hidden.filter((each) => each !== severity)
  const words = countInWords(severity, count)
  return (
    <ToggleButton
      className={css.filter}
      aria-label={`Show ${words}`}
      isSelected={isShown}
      onChange={() =>
        useProblemsPanel.setState({
          isOpen: true,
          hidden: isShown ? [...others, severity] : others,
        })
      }
    >
      <ToneIcon tone={severity} />
      {words}
    </ToggleButton>
  )
}

function Status({ isClean }: { isClean: boolean }): ReactElement {
  const waiting = useProblems((state) => state.waiting)
  const failure = useProblems((state) => state.failure)
  const version = useOpenPack(({ pack }) => pack.version)
  const route = useRoute()
  const fileVersion = useOpenPack(({ pack }) => otherVersionOf(pack, pathOnScreen(route)))
  if (failure) {
    return (
      <span className={css.status} role="alert">
        <ToneIcon tone="warning" />
        The check has stopped. {failure}
        <Button variant="link" className={css.small} onPress={startCheck}>
          Try again
        </Button>
      </span>
    )
  }
  if (waiting > 0) {
    const left = waiting > 100 ? `, ${waiting.toLocaleString('en')} files to go` : ''
    return <span className={css.status}>Checking{left}…</span>
  }
  return (
    <span className={css.status}>
      {isClean && <CircleCheck aria-hidden color="var(--accent)" />}
      {fileVersion ? `This file is checked as ${fileVersion}` : `Checked as ${version}`}
    </span>
  )
}
