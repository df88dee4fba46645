import clsx from 'clsx'
import { X } from 'lucide-react'
import { useEffect, type ReactElement } from 'react'
import { useRoute } from '../../store/route'
import { useDownload } from '../waysOut/download'
import { IconButton } from '../kit/Button'
import css from './Notices.module.css'

function dismiss(): void {
  useDownload.setState({ finished: undefined })
}

/** Shown after a download, until it is dismissed or the user moves on. */
export function InstallSteps(): ReactElement | null {
  const fileName = useDownload(({ finished }) => finished)
  useEffect(() => useRoute.subscribe(dismiss), [])
  if (!fileName) return null
  return (
    <section aria-label="Where to put the zip" className={clsx(css.toast, css.steps)}>
      <div>
        <strong>Play it in Minecraft</strong>
        <ol>
          <li>In Singleplayer, select your world, then Edit and Open World Folder.</li>
          <li>
            Put <code>{fileName}</code> in its <code>datapacks</code> folder, still zipped.
          </li>
          <li>
            Open the world, or run <code>/reload</code> if you are already in it.
          </li>
        </ol>
      </div>
      <IconButton icon={X} label="Dismiss" onPress={dismiss} />
    </section>
  )
}
