import { FlaskConical, X } from 'lucide-react'
import { useEffect, useRef, type KeyboardEvent, type ReactElement } from 'react'
import { pathOf } from '../../game/resourceId'
import { fileNameOf } from '../../pack/filePaths'
import { locate } from '../../pack/resourcePath'
import { useOpenPack } from '../../store/openPack'
import { useWorstSeverity } from '../../store/problems'
import css from './FunctionTabs.module.css'
import { closeTab, moveTab, showTab, useTabs } from './openTabs'

const DRAG_TYPE = 'application/x-packwright-tab'
const MIDDLE_BUTTON = 1

export function FunctionTabs({ active }: { active: string | undefined }): ReactElement | undefined {
  const pack = useOpenPack((open) => open.pack)
  const { pack: own, paths } = useTabs()
  if (own !== pack || paths.length === 0) return undefined
  const focusable = active ?? paths[0]
  return (
    <div role="tablist" aria-label="Open files" className={css.tabs}>
      {paths.map((path) => (
        <Tab
          key={path}
          path={path}
          paths={paths}
          isActive={path === active}
          isFocusable={path === focusable}
        />
      ))}
    </div>
  )
}

interface TabProps {
  readonly path: string
  readonly paths: readonly string[]
  readonly isActive: boolean
  readonly isFocusable: boolean
}

/** The file's name, and where another tab has that too, what tells them apart. */
function titleOf(path: string, paths: readonly string[]): string {
  const { id = path, overlay } = locate(path) ?? {}
  const namesakes = paths.filter((each) => each !== path && fileNameOf(each) === fileNameOf(path))
  if (namesakes.length === 0) return fileNameOf(pathOf(id)) || id
  return overlay ? `${id} (${overlay})` : id
}

function Tab({ path, paths, isActive, isFocusable }: TabProps): ReactElement {
  const element = useRef<HTMLDivElement>(null)
  const severity = useWorstSeverity(path)
  const index = paths.indexOf(path)
  const title = titleOf(path, paths)
  useEffect(() => {
    const tab = element.current
    if (!isActive || !tab) return
    tab.scrollIntoView({ block: 'nearest', inline: 'nearest' })
    if (tab.parentElement?.contains(document.activeElement)) tab.focus()
  }, [isActive])

  const onKeyDown = (event: KeyboardEvent): void => {
    const step = { ArrowLeft: -1, ArrowRight: 1 }[event.key]
    if (step && event.shiftKey) moveTab(path, index + step)
    else if (step) showTab(paths.at((index + step) % paths.length))
    else if (event.key === 'Enter' || event.key === ' ') showTab(path)
    else if (event.key === 'Delete') {
      const neighbour =
        element.current?.nextElementSibling ?? element.current?.previousElementSibling
      if (neighbour instanceof HTMLElement) neighbour.focus()
      closeTab(path)
    } else return
    event.preventDefault()
  }
  return (
    <div
      ref={element}
      role="tab"
      aria-selected={isActive}
      aria-keyshortcuts="Delete"
      tabIndex={isFocusable ? 0 : -1}
      title={path}
      className={css.tab}
      data-severity={severity}
      draggable
      onClick={({ target }) =>
        target instanceof Element && target.closest('[data-close]') ? closeTab(path) : showTab(path)
      }
      onKeyDown={onKeyDown}
      // Or the browser starts to scroll, or to paste.
      onMouseDown={(event) => event.button === MIDDLE_BUTTON && event.preventDefault()}
      onAuxClick={({ button }) => button === MIDDLE_BUTTON && closeTab(path)}
      onDragStart={({ dataTransfer }) => dataTransfer.setData(DRAG_TYPE, path)}
      onDragOver={(event) => event.dataTransfer.types.includes(DRAG_TYPE) && event.preventDefault()}
      onDrop={({ dataTransfer }) => {
        const dragged = dataTransfer.getData(DRAG_TYPE)
        if (paths.includes(dragged)) moveTab(dragged, index)
      }}
    >
      {locate(path)?.kind === 'test' && <FlaskConical aria-hidden />}
      {title}
      <span data-close aria-hidden title="Close" className={css.close}>
        <X />
      </span>
    </div>
  )
}
