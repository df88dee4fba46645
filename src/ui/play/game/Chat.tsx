import { memo, useLayoutEffect, useRef, useState, type ReactElement, type ReactNode } from 'react'
import { Link } from 'react-aria-components'
import type { GameData } from '../../../game/gameData'
import type { ChatMessage } from '../../../simulator/views/feed'
import { useGameData } from '../../../store/gameData'
import { notify, notifyError } from '../../../store/notices'
import { usePlayAnswer } from '../../../store/play'
import { clickOf, hoverOf, type Click, type Hover } from '../../../simulator/views/textEvents'
import type { TextRun } from '../../../syntax/textRuns'
import type { PlayCall } from '../../../workers/playClient'
import { ItemTooltip } from '../../commandForms/ItemTooltip'
import { ChatLine } from '../../kit/ChatLine'
import { Dialog } from '../../kit/Dialog'
import { GameText } from '../../kit/GameText'
import { runCommand, suggestCommand } from '../consoleState'
import css from './game.module.css'
import { GameTooltip } from './ItemSlot'

const askChat: PlayCall<readonly ChatMessage[]> = (api) => api.chat()
/** Within this many pixels of the end, the chat follows new messages. */
const NEAR_END = 24

export function Chat(): ReactElement {
  const messages = usePlayAnswer(askChat, ({ feedChanges }) => feedChanges.chat)
  const [url, setUrl] = useState<string>()
  const box = useRef<HTMLDivElement>(null)
  const follows = useRef(true)
  useLayoutEffect(() => {
    if (messages && follows.current) box.current?.scrollTo(0, box.current.scrollHeight)
  }, [messages])
  return (
    <>
      <div
        ref={box}
        role="log"
        aria-label="Chat"
        // oxlint-disable-next-line jsx-a11y/no-noninteractive-tabindex -- so that keys can scroll it
        tabIndex={0}
        className={css.chat}
        onScroll={({ currentTarget: { scrollHeight, scrollTop, clientHeight } }) => {
          follows.current = scrollHeight - scrollTop - clientHeight < NEAR_END
        }}
      >
        {messages?.map(({ index, text }) => (
          <Message key={index} json={JSON.stringify(text)} text={text} onUrl={setUrl} />
        ))}
      </div>
      {url !== undefined && <LinkDialog url={url} onClose={() => setUrl(undefined)} />}
    </>
  )
}

interface MessageProps extends Pick<ChatMessage, 'text'> {
  /** Each answer from the worker is a new copy, so this tells whether the text has changed. */
  readonly json: string
  readonly onUrl: (url: string) => void
}

const Message = memo(
  function Message({ text, onUrl }: MessageProps): ReactElement {
    const game = useGameData()
    const withEvents = ({ events }: TextRun, drawn: ReactNode): ReactNode => {
      const [click, hover] = [clickOf(events, game.version), hoverOf(events, game.version)]
      if (!click && !hover) return drawn
      return (
        <GameTooltip content={hover && <HoverText hover={hover} game={game} />}>
          <Link
            className={click ? css.clickable : undefined}
            onPress={() => click && follow(click, onUrl)}
          >
            {drawn}
          </Link>
        </GameTooltip>
      )
    }
    return <ChatLine text={text} game={game} wrapRun={withEvents} />
  },
  (before, after) => before.json === after.json,
)

function HoverText({ hover, game }: { hover: Hover; game: GameData }): ReactElement {
  if ('item' in hover) return <ItemTooltip item={hover.item} game={game} />
  return (
    <div className={css.hoverText}>
      <GameText text={hover.text} game={game} />
    </div>
  )
}

function follow({ action, value }: Click, onUrl: (url: string) => void): void {
  const say = (message: string): void => notify({ tone: 'info', message })
  if (action === 'run_command') runCommand(value)
  else if (action === 'suggest_command') suggestCommand(value)
  else if (action === 'open_url') onUrl(value)
  else if (action === 'copy_to_clipboard')
    navigator.clipboard.writeText(value).then(() => say('Copied.'), notifyError)
  else say(`The click action ${action} is not simulated.`)
}

/** The game asks first too. */
function LinkDialog({ url, onClose }: { url: string; onClose: () => void }): ReactElement {
  const run = (): void => {
    window.open(url, '_blank', 'noopener,noreferrer')
    onClose()
  }
  return (
    <Dialog title="Open this link?" onClose={onClose} submit={{ label: 'Open link', run }}>
      <code className={css.url}>{url}</code>
    </Dialog>
  )
}
