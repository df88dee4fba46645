import { ChevronDown, ChevronRight } from 'lucide-react'
import { Fragment, useState, type ReactElement, type ReactNode } from 'react'
import type { LineProfile } from '../../simulator/engine/functions'
import { usePlayAnswer, withSession } from '../../store/play'
import type { PlayCall } from '../../workers/playClient'
import type { ProfiledFunction } from '../../simulator/profile'
import { Button } from '../kit/Button'
import { Hint } from '../kit/Layout'
import css from './debug.module.css'
import { openLine } from './openLine'

const COLUMNS = [
  {
    key: 'runs',
    label: 'Runs',
    width: 42,
    help: 'Calls of the function, or times that the line was reached',
  },
  {
    key: 'commands',
    label: 'Commands',
    width: 76,
    help: 'What it spent of the command limit, without the functions that it calls',
  },
  { key: 'expansions', label: 'Macros', width: 52, help: 'Macro lines expanded' },
  {
    key: 'cacheMisses',
    label: 'Misses',
    width: 50,
    help: 'Macro lines parsed anew, because their arguments were not among the last 8',
  },
  { key: 'scanned', label: 'NBT', width: 42, help: 'Elements of NBT lists looked at' },
] as const
const MOST_LINES = 200
const COMPACT = new Intl.NumberFormat('en', { notation: 'compact', maximumSignificantDigits: 3 })

const askProfile: PlayCall<ProfiledFunction[]> = (api) => api.profile()

export function ProfilePanel(): ReactElement {
  const functions = usePlayAnswer(askProfile) ?? []
  const [sortKey, setSortKey] = useState<keyof LineProfile>('commands')
  const [opened, setOpened] = useState<string>()
  const costliest = <Row extends LineProfile>(rows: readonly Row[]): Row[] =>
    rows.toSorted((a, b) => b[sortKey] - a[sortKey])
  return (
    <div className={css.side}>
      <div className={css.top}>
        <Hint>
          {functions.length > 0
            ? 'What has run since the last reload.'
            : 'Run a function, or let time pass, to see what it costs.'}
        </Hint>
        <Button onPress={() => void withSession((api) => api.clearProfile())}>Start again</Button>
      </div>
      <table aria-label="Profile" className={css.profile}>
        <thead>
          <tr>
            <th>Function</th>
            {COLUMNS.map(({ key, label, width, help }) => (
              <th
                key={key}
                style={{ width }}
                aria-sort={key === sortKey ? 'descending' : undefined}
              >
                <button type="button" title={help} onClick={() => setSortKey(key)}>
                  {label}
                </button>
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {costliest(functions).map((each) => {
            const isOpen = opened === each.id
            const lines = isOpen
              ? costliest(each.lines)
                  .slice(0, MOST_LINES)
                  .sort((a, b) => a.line - b.line)
              : []
            return (
              <Fragment key={each.id}>
                <Figures of={each}>
                  <button
                    type="button"
                    title={each.id}
                    aria-expanded={isOpen}
                    className={css.line}
                    onClick={() => setOpened(isOpen ? undefined : each.id)}
                  >
                    {isOpen ? <ChevronDown aria-hidden /> : <ChevronRight aria-hidden />}
                    <span className={css.grow}>{each.id}</span>
                  </button>
                </Figures>
                {lines.map((line) => (
                  <Figures key={line.line} of={line}>
                    <button
                      type="button"
                      title={line.text}
                      className={css.line}
                      onClick={() => openLine({ ...each, ...line })}
                    >
                      <small>{line.line}</small> <code className={css.grow}>{line.text}</code>
                    </button>
                  </Figures>
                ))}
              </Fragment>
            )
          })}
        </tbody>
      </table>
      <Hint>
        Few commands can still be slow. A filter such as <code>[{'{key:…}'}]</code> looks at every
        element of its list (NBT), and a macro with new arguments is parsed again (Misses).
      </Hint>
    </div>
  )
}

function Figures({ of, children }: { of: LineProfile; children: ReactNode }): ReactElement {
  return (
    <tr>
      <th scope="row">{children}</th>
      {COLUMNS.map(({ key }) => (
        <td key={key} title={of[key].toLocaleString('en')}>
          {of[key] === 0 ? '·' : COMPACT.format(of[key])}
        </td>
      ))}
    </tr>
  )
}
