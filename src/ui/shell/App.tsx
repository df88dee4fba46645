import type { ReactElement } from 'react'
import { usePackStore } from '../../store/openPack'
import { useRoute } from '../../store/route'
import { DropTarget } from '../home/DropTarget'
import { Home } from '../home/Home'
import { ImportDialog } from '../home/ImportDialog'
import css from './Editor.module.css'
import { DownloadProgress } from './DownloadProgress'
import { DownloadWarning } from './DownloadWarning'
import { Editor } from './Editor'
import { InstallSteps } from './InstallSteps'
import { Notices } from './Notices'
import { Opening } from './Opening'
import { UnsavedBanners } from './UnsavedBanners'
import { UpdateOffer } from './UpdateOffer'

export function App(): ReactElement {
  const packId = useRoute((route) => route.packId)
  const openId = usePackStore(({ open }) => open?.id)
  return (
    <div className={css.editor}>
      {packId === undefined && <Home banners={<UnsavedBanners />} />}
      {packId !== undefined && (openId === packId ? <Editor key={openId} /> : <Opening />)}
      <DropTarget />
      <ImportDialog />
      <Notices>
        <DownloadProgress />
        <DownloadWarning />
        <InstallSteps />
        <UpdateOffer />
      </Notices>
    </div>
  )
}
