import { createRoot } from 'react-dom/client'
import '../kit/tokens.css'
import './font.css'
import { keepSiteOffline } from '../../store/appUpdate'
import { checkOpenPacks } from '../../store/checking'
import { notifyError } from '../../store/notices'
import { followPackList } from '../../store/packList'
import { followHash } from '../../store/route'
import { startSessions } from '../../store/session'
import { followTheme } from '../../store/theme'
import { loadIconAtlas } from '../kit/iconAtlas'
import { App } from './App'
import { listenForShortcuts } from './shortcuts'
import { listenForUndoKeys } from './undoKeys'

followHash()
followTheme()
checkOpenPacks()
startSessions()
followPackList()
listenForUndoKeys()
listenForShortcuts()
loadIconAtlas().catch(notifyError)
if (import.meta.env.PROD) keepSiteOffline().catch(notifyError)

const root = document.getElementById('root')
if (root) createRoot(root).render(<App />)
