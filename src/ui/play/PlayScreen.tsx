import { Gamepad2 } from 'lucide-react'
import { lazy, Suspense, useEffect, type ReactElement } from 'react'
import { Tab, TabList, TabPanel, Tabs } from 'react-aria-components'
import { Resources } from '../../pack/resources'
import { useGameData } from '../../store/gameData'
import { useOpenPack } from '../../store/openPack'
import { syncSession, usePlay, watchSession } from '../../store/play'
import { show, useRoute } from '../../store/route'
import { Button } from '../kit/Button'
import { EmptyState, Hint, Loading, Pane } from '../kit/Layout'
import { Split } from '../kit/Split'
import { GameView } from './game/GameView'
import { PANELS } from './panels'
import css from './play.module.css'
import { PlayerControls } from './PlayerControls'
import { TimeControls } from './TimeControls'

const Console = lazy(async () => ({ default: (await import('./Console')).Console }))

export function PlayScreen(): ReactElement {
  useGameData()
  const hasStarted = usePlay(({ snapshot }) => snapshot !== undefined)
  const failure = usePlay((play) => play.failure)
  useEffect(watchSession, [])
  if (failure) {
    const retry = <Button onPress={syncSession}>Try again</Button>
    return (
      <EmptyState icon={Gamepad2} title="The world could not start" actions={retry}>
        {failure}
      </EmptyState>
    )
  }
  if (!hasStarted) return <Loading />
  const bar = (
    <>
      <TimeControls />
      <PlayerControls />
    </>
  )
  return (
    <Split sideAt="right" sideWidth={440} side={<SidePanels />}>
      <Pane bar={bar}>
        <GameView />
        <div className={css.console}>
          <Suspense fallback={<Hint>Loading the console…</Hint>}>
            <Console />
          </Suspense>
        </div>
      </Pane>
    </Split>
  )
}

function SidePanels(): ReactElement {
  const first = useOpenPack(({ pack }) =>
    pack.view(Resources).of('advancement').size > 0 ? 'advancements' : 'actions',
  )
  const current = useRoute(({ resource }) => PANELS.find(({ id }) => id === resource)?.id)
  return (
    <Tabs
      className={css.side}
      selectedKey={current ?? first}
      onSelectionChange={(id) => show('play', String(id), { replace: true })}
    >
      <TabList aria-label="Play panels" className={css.tabs}>
        {PANELS.map(({ id, label, icon: Icon, Badge }) => (
          <Tab key={id} id={id} className={css.tab}>
            <Icon aria-hidden />
            {label}
            {Badge && <Badge />}
          </Tab>
        ))}
      </TabList>
      {PANELS.map(({ id, View }) => (
        <TabPanel key={id} id={id} className={css.panel}>
          <Suspense fallback={<Loading />}>
            <View />
          </Suspense>
        </TabPanel>
      ))}
    </Tabs>
  )
}
