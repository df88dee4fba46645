import type { ReactElement } from 'react'
import type { Usage } from '../../mcfunction/usage'
import { versionOfFile } from '../../pack/resources'
import { useOpenPack } from '../../store/openPack'
import css from './CodeEditor.module.css'

interface UsageBarProps {
  readonly path: string
  readonly usage: Usage | undefined
  readonly compact: boolean
}

/** Under the text, where unlike a pop-up it covers no line and takes no key. */
export function UsageBar({ path, usage, compact }: UsageBarProps): ReactElement {
  const otherVersion = useOpenPack(({ pack }) => {
    const { version } = versionOfFile(pack, path)
    return version === pack.version ? undefined : version
  })
  const help = usage
    ? usage.help
    : 'Ctrl+Space shows what you can write here. Esc, then Tab, leaves the editor.'
  return (
    <div role="group" aria-label="Usage" className={css.usage} title={help}>
      {usage && (
        <code>
          {compact && usage.current ? usage.before.replace(/ .* /, ' … ') : usage.before}{' '}
          <b>{usage.current}</b> {usage.after}
        </code>
      )}
      <span>{compact && usage ? undefined : help}</span>
      {otherVersion && <strong>Checked as {otherVersion}</strong>}
    </div>
  )
}
