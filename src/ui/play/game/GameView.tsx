import { Pause } from 'lucide-react'
import { useEffect, useState, type ReactElement } from 'react'
import { Advancements } from '../../../advancement/advancements'
import { idAsWords } from '../../../game/resourceId'
import type { Toast } from '../../../simulator/views/feed'
import type { Hud } from '../../../simulator/views/hud'
import { useGameData } from '../../../store/gameData'
import { useOpenPack } from '../../../store/openPack'
import { usePlay, withSession } from '../../../store/play'
import { lookOf } from '../../advancements/nodeLook'
import { AdvancementToast } from '../../advancements/previews/AdvancementToast'
import { GameText } from '../../kit/GameText'
import { Sidebar } from '../../kit/Sidebar'
import { Chat } from './Chat'
import css from './game.module.css'
import { ItemSlot } from './ItemSlot'
import { Scenery } from './Scenery'

const TOAST_MS = 5000
const MOST_TOASTS = 3

/** What the chosen player has on their screen. */
export function GameView(): ReactElement {
  const hud = usePlay(({ snapshot }) => snapshot?.hud)
  const viewer = usePlay(({ snapshot }) => `${snapshot?.worldId} ${snapshot?.me}`)
  const isRunning = usePlay(({ snapshot }) => snapshot?.isRunning && !snapshot.isPaused)
  const game = useGameData()
  return (
    <section aria-label="Game view" className={css.view}>
      <Scenery dimension={hud?.dimension} />
      {hud && (
        <>
          <Whereabouts hud={hud} />
          <BossBars bars={hud.bossBars} />
          {hud.sidebar && (
            <div className={css.sidebar}>
              <Sidebar {...hud.sidebar} game={game} />
            </div>
          )}
          {hud.title && (
            <div
              role="status"
              aria-label="Title"
              className={css.titles}
              // Held still, a title that has only begun to fade in would never be seen.
              style={{ opacity: isRunning ? hud.title.opacity : 1 }}
            >
              <div className={css.title}>
                <GameText text={hud.title.title} game={game} />
              </div>
              <GameText text={hud.title.subtitle} game={game} />
            </div>
          )}
          <Toasts key={viewer} viewer={viewer} toasts={hud.toasts} />
        </>
      )}
      <Chat />
      {hud && <Hotbar hud={hud} />}
    </section>
  )
}

function Whereabouts({ hud }: { hud: Hud }): ReactElement {
  const state = usePlay(({ snapshot }) => {
    if (snapshot?.isPaused) return 'Held at a breakpoint'
    return snapshot?.isRunning || snapshot?.isBusy ? undefined : 'Time is paused'
  })
  return (
    <div className={css.whereabouts}>
      <span>
        {[hud.dimension, hud.biome].flatMap((id) => (id ? idAsWords(id) : [])).join(' · ')}
      </span>
      <span>{hud.position.map(Math.floor).join(' ')}</span>
      {state && (
        <span className={css.paused}>
          <Pause aria-hidden /> {state}
        </span>
      )}
    </div>
  )
}

function BossBars({ bars }: { bars: Hud['bossBars'] }): ReactElement {
  const game = useGameData()
  return (
    <div className={css.bossBars}>
      {bars.map(({ id, name, color, share, notches }) => (
        <figure key={id} aria-label="Boss bar">
          <GameText text={name} game={game} />
          <div
            role="meter"
            aria-label={id}
            aria-valuenow={Math.round(share * 100)}
            className={css.bar}
            data-color={color}
          >
            <i style={{ width: `${share * 100}%` }} />
            <b style={{ backgroundSize: `${100 / notches}% 100%` }} />
          </div>
        </figure>
      ))}
    </div>
  )
}

/** Toasts go by the clock on the wall, so one that was seen must stay gone after a visit to another screen. */
const seenUpTo = new Map<string, number>()

function Toasts({ viewer, toasts }: { viewer: string; toasts: readonly Toast[] }): ReactElement {
  const [seen, setSeen] = useState(seenUpTo.get(viewer) ?? -1)
  const shown = toasts.filter(({ index }) => index > seen).slice(-MOST_TOASTS)
  const last = shown.at(-1)?.index
  const [index, game] = [useOpenPack(({ pack }) => pack.view(Advancements)), useGameData()]
  useEffect(() => {
    if (last !== undefined) seenUpTo.set(viewer, last)
  }, [viewer, last])
  useEffect(() => {
    if (last === undefined) return undefined
    const timer = setTimeout(() => setSeen(last), TOAST_MS)
    return () => clearTimeout(timer)
  }, [last])
  return (
    <div role="status" aria-label="Toasts" className={css.toasts}>
      {shown.map(({ index: key, advancement: id }) => (
        <AdvancementToast
          key={key}
          display={lookOf(id, index.shown(id), game).display}
          game={game}
        />
      ))}
    </div>
  )
}

function Hotbar({ hud }: { hud: Hud }): ReactElement {
  const game = useGameData()
  return (
    <div className={css.foot}>
      <div role="status" aria-label="Action bar" className={css.actionBar}>
        <GameText text={hud.actionBar} game={game} />
      </div>
      <div role="img" aria-label={`Level ${hud.level}`} className={css.experience}>
        <div className={css.bar} data-color="experience">
          <i style={{ width: `${hud.progress * 100}%` }} />
          <b style={{ backgroundSize: `${100 / 18}% 100%` }} />
        </div>
        {hud.level > 0 && <span>{hud.level}</span>}
      </div>
      <div role="group" aria-label="Hotbar" className={css.hotbar}>
        {hud.hotbar.map((item, slot) => (
          <ItemSlot
            key={slot}
            item={item}
            label={`Slot ${slot + 1}`}
            isSelected={slot === hud.selectedSlot}
            onPress={() => void withSession((api) => api.hold(slot))}
          />
        ))}
      </div>
    </div>
  )
}
