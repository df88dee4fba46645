import {
  Circle,
  CircleCheck,
  CircleHelp,
  CircleX,
  FlaskConical,
  Play,
  Plus,
  Square,
} from 'lucide-react'
import { useState, type ReactElement } from 'react'
import { pathFor, Resources } from '../../pack/resources'
import type { TestResult } from '../../simulator/tests/verdict'
import { openPack, useOpenPack } from '../../store/openPack'
import { stopSession, usePlayAnswer, withSession } from '../../store/play'
import type { PlayCall } from '../../workers/playClient'
import { createTestRequest } from '../functions/testActions'
import { Button, IconButton } from '../kit/Button'
import { EmptyState } from '../kit/Layout'
import { NameDialog } from '../kit/NameDialog'
import { ShowMore } from '../kit/ShowMore'
import css from './debug.module.css'
import { openLine } from './openLine'

/** Worst first, which is the order of the list. */
const LOOKS = {
  failed: { Icon: CircleX, color: 'var(--error)' },
  unsupported: { Icon: CircleHelp, color: 'var(--warning)' },
  passed: { Icon: CircleCheck, color: 'var(--accent)' },
  'not run': { Icon: Circle, color: 'var(--text-muted)' },
}
const STATUSES = Object.keys(LOOKS)
const PAGE = 200

const askResults: PlayCall<TestResult[]> = (api) => api.testResults()

export function TestsPanel(): ReactElement {
  const ids = useOpenPack(({ pack }) => pack.view(Resources).ids('test'))
  const results = new Map(usePlayAnswer(askResults)?.map((result) => [result.id, result]))
  const [isRunning, setRunning] = useState(false)
  const [isCreating, setCreating] = useState(false)
  const [limit, setLimit] = useState(PAGE)
  const run = (filter?: string): void => {
    setRunning(true)
    void withSession((api) => api.runTests(filter)).then(() => setRunning(false))
  }
  const withStatus = (status: string): string[] =>
    ids.filter((id) => (results.get(id)?.status ?? 'not run') === status)
  const counts = STATUSES.flatMap((status) =>
    withStatus(status).length > 0 ? `${withStatus(status).length} ${status}` : [],
  )
  if (ids.length === 0) {
    const action = (
      <Button variant="primary" icon={Plus} onPress={() => setCreating(true)}>
        New test
      </Button>
    )
    return (
      <>
        <EmptyState icon={FlaskConical} title="No tests yet" actions={action}>
          A test runs commands in a fresh world, and asserts what came of them.
        </EmptyState>
        {isCreating && <NameDialog {...createTestRequest()} onClose={() => setCreating(false)} />}
      </>
    )
  }
  return (
    <div className={css.side}>
      <div className={css.top}>
        <strong aria-live="polite">{counts.join(', ')}</strong>
        {isRunning ? (
          <Button icon={Square} onPress={() => void stopSession()}>
            Stop tests
          </Button>
        ) : (
          <Button variant="primary" icon={Play} onPress={() => run()}>
            Run all tests
          </Button>
        )}
      </div>
      <ul aria-label="Tests" className={css.tests}>
        {STATUSES.flatMap(withStatus)
          .slice(0, limit)
          .map((id) => (
            <TestRow key={id} id={id} result={results.get(id)} onRun={() => run(id)} />
          ))}
      </ul>
      <ShowMore left={ids.length - limit} onPress={() => setLimit(limit + PAGE)} />
    </div>
  )
}

function TestRow({
  id,
  result,
  onRun,
}: {
  id: string
  result: TestResult | undefined
  onRun: () => void
}): ReactElement {
  const { status = 'not run', message, at } = result ?? {}
  const { Icon, color } = LOOKS[status]
  const open = (): void =>
    openLine(at ?? { address: pathFor(openPack().pack, 'test', id), line: 1 })
  return (
    <li>
      <button type="button" className={css.line} onClick={open}>
        <Icon aria-label={status} color={color} />
        <span>
          {id}
          {message && (
            <small className={css.why}>
              {at && `${at.functionId === id ? 'Line' : `${at.functionId}, line`} ${at.line}: `}
              {message}
            </small>
          )}
        </span>
      </button>
      <IconButton icon={Play} label={`Run ${id}`} onPress={onRun} />
    </li>
  )
}
