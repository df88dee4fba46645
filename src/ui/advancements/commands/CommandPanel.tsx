import { Copy, X } from 'lucide-react'
import { useEffect, useMemo, useState, type ReactElement } from 'react'
import {
  affectedBy,
  grantCommand,
  type GrantAction,
  type GrantMode,
} from '../../../advancement/grantCommand'
import { ancestorsOf } from '../../../advancement/loadedTree'
import type { ResourceId } from '../../../game/resourceId'
import { notify } from '../../../store/notices'
import { Button, IconButton } from '../../kit/Button'
import { Hint, Row } from '../../kit/Layout'
import { Segmented } from '../../kit/Toggles'
import { useTreeMarks, type Mark } from '../marks'
import { useAdvancements } from '../nodeLook'
import { useLoadedTree } from '../playerView/useLoadedTree'
import css from './commands.module.css'

const ACTIONS = [
  { value: 'grant', label: 'Grant' },
  { value: 'revoke', label: 'Revoke' },
] as const
const PLAYERS = [
  { value: '@s', label: 'Me' },
  { value: '@a', label: 'Everyone' },
] as const
const MODES = [
  { value: 'only', label: 'Only' },
  { value: 'from', label: 'From' },
  { value: 'through', label: 'Through' },
  { value: 'until', label: 'Until' },
] as const
const REACHES: Readonly<Record<GrantMode, string>> = {
  only: 'Just this advancement',
  from: 'This one and all that come after it',
  through: 'This one, all that lead to it and all that come after it',
  until: 'This one and all that lead to it',
}

interface CommandPanelProps {
  readonly id: ResourceId
  readonly onClose: () => void
}

/** Builds the command that grants or revokes an advancement, and lights what it would reach. */
export function CommandPanel({ id, onClose }: CommandPanelProps): ReactElement {
  const [action, setAction] = useState<GrantAction>('grant')
  const [mode, setMode] = useState<GrantMode>('only')
  const [players, setPlayers] = useState<'@s' | '@a'>('@s')
  const index = useAdvancements()
  const loaded = useLoadedTree()
  const affected = useMemo(() => affectedBy(loaded, mode, id), [loaded, mode, id])
  useEffect(() => {
    const mark: Mark = { look: 'lit', note: `The command ${action}s it.` }
    useTreeMarks.setState({ marks: new Map(affected.map((each) => [each, mark])) }, true)
    return () => useTreeMarks.setState({}, true)
  }, [affected, action])

  const command = `/${grantCommand(action, players, mode, id)}`
  const isInTree = ancestorsOf(loaded, id) !== undefined
  const own = affected.filter((each) => index.get(each)).length

  return (
    <section aria-label="Grant or revoke command" className={css.card}>
      <Row>
        <Segmented label="Action" options={ACTIONS} value={action} onChange={setAction} />
        <Segmented label="Players" options={PLAYERS} value={players} onChange={setPlayers} />
        <IconButton icon={X} label="Close command" className={css.close} onPress={onClose} />
      </Row>
      <Row>
        <Segmented label="Reach" options={MODES} value={mode} onChange={setMode} />
      </Row>
      <Hint>
        <output>{describeReach(mode, affected.length, own, isInTree)}</output>
      </Hint>
      <Row>
        <code className={css.command}>{command}</code>
        <Button variant="primary" icon={Copy} onPress={() => void copy(command)}>
          Copy
        </Button>
      </Row>
    </section>
  )
}

function describeReach(mode: GrantMode, all: number, own: number, isInTree: boolean): string {
  if (all === 0) return 'The game does not load this advancement, so this would fail.'
  if (mode === 'only') return `${REACHES.only}.`
  if (!isInTree) return 'The game leaves it out of the tree, so the command reaches no other.'
  const others = own < all ? 'in this pack, and more outside it' : 'in all'
  return `${REACHES[mode]}: ${own.toLocaleString('en')} ${others}.`
}

async function copy(command: string): Promise<void> {
  try {
    await navigator.clipboard.writeText(command)
    notify({ tone: 'info', message: 'Copied. Paste it into the game’s chat.' })
  } catch {
    const message = 'The browser would not copy it. Click the command, then press Ctrl+C.'
    notify({ tone: 'error', message })
  }
}
