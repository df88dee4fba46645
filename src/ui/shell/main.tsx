import { createRoot } from 'react-dom/client'
import '../kit/tokens.css'
import './font.css'
import { notifyError } from '../../store/notices'
import { followHash } from '../../store/route'
import { followTheme } from '../../store/theme'
import { loadIconAtlas } from '../kit/iconAtlas'
import { App } from './App'
import { listenForUndoKeys } from './undoKeys'

followHash()
followTheme()
listenForUndoKeys()
loadIconAtlas().catch(notifyError)

const root = document.getElementById('root')
if (root) createRoot(root).render(<App />)
