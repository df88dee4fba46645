import type { ReactElement } from 'react'
import { usePackStore } from '../../store/openPack'
import { useRoute } from '../../store/route'
import { Home } from '../home/Home'
import { Editor } from './Editor'
import { Notices } from './Notices'

export function App(): ReactElement {
  const packId = useRoute((route) => route.packId)
  const open = usePackStore((state) => state.open)
  return (
    <>
      {open && open.id === packId ? <Editor key={open.id} /> : <Home />}
      <Notices />
    </>
  )
}
