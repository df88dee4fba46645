import { ScrollText, Sparkles, Volume2 } from 'lucide-react'
import type { ReactElement, ReactNode } from 'react'
import type { Note } from '../../../simulator/views/feed'
import { usePlay, usePlayAnswer, withSession } from '../../../store/play'
import type { PlayCall } from '../../../workers/playClient'
import { openLine } from '../../debug/openLine'
import { Button } from '../../kit/Button'
import { EmptyState, Hint, Row, Stack, ToneIcon } from '../../kit/Layout'
import css from './side.module.css'

const askNotes: PlayCall<readonly Note[]> = (api) => api.notes()

const KINDS: Record<Note['kind'], { readonly icon: ReactElement; readonly lead?: string }> = {
  error: { icon: <ToneIcon tone="error" /> },
  warning: { icon: <ToneIcon tone="warning" /> },
  notSimulated: { icon: <ToneIcon tone="info" />, lead: 'Not simulated: ' },
  sound: { icon: <Volume2 aria-hidden />, lead: 'Sound: ' },
  particle: { icon: <Sparkles aria-hidden />, lead: 'Particles: ' },
}

export function LogBadge(): ReactNode {
  const count = usePlay(({ snapshot }) => snapshot?.warningCount ?? 0)
  return count > 0 && <span className={css.badge}>{count}</span>
}

export function LogPanel(): ReactNode {
  const notes = usePlayAnswer(askNotes, ({ feedChanges }) => feedChanges.notes)
  if (!notes) return null
  if (notes.length === 0) {
    return (
      <EmptyState icon={ScrollText} title="Nothing to report">
        Warnings, sounds, particles and whatever is not simulated show here, each with its line.
      </EmptyState>
    )
  }
  return (
    <Stack gap={4} className={css.padded}>
      <Row>
        <div className={css.grows}>
          <Hint>Since the pack last loaded</Hint>
        </div>
        <Button variant="quiet" onPress={() => void withSession((api) => api.clearNotes())}>
          Clear
        </Button>
      </Row>
      <ul aria-label="Log" className={css.list}>
        {notes.map(({ index, kind, message, at, count }) => (
          <li key={index}>
            <Row>
              {KINDS[kind].icon}
              <div className={css.grows}>
                <p>
                  {KINDS[kind].lead}
                  {message}
                </p>
                {at && (
                  <Button variant="link" className={css.link} onPress={() => openLine(at)}>
                    {at.functionId}, line {at.line}
                  </Button>
                )}
              </div>
              {count > 1 && <span className={css.muted}>×{count.toLocaleString('en')}</span>}
            </Row>
          </li>
        ))}
      </ul>
    </Stack>
  )
}
