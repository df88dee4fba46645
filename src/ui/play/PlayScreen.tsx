import { useEffect, type ReactElement } from 'react'
import { syncSession, usePlay } from '../../store/play'
import { show, useRoute } from '../../store/route'
import { Button } from '../kit/Button'
import { Loading, Pane } from '../kit/Layout'
import { PANELS } from './panels'

export function PlayScreen(): ReactElement {
  const hasStarted = usePlay(({ snapshot }) => snapshot !== undefined)
  const panel = useRoute(({ resource }) => PANELS.find(({ id }) => id === resource) ?? PANELS[0])
  useEffect(syncSession, [])
  if (!hasStarted) return <Loading />
  const tabs = PANELS.map(({ id, label }) => (
    <Button key={id} onPress={() => show('play', id)}>
      {label}
    </Button>
  ))
  return <Pane bar={tabs}>{panel && <panel.View />}</Pane>
}
