import { Suspense, useEffect, type ReactElement } from 'react'
import { startCheck } from '../../store/checking'
import { useOpenPack } from '../../store/openPack'
import { returnTo, SCREENS, useRoute, type Screen } from '../../store/route'
import { afterPaint } from '../../workers/afterPaint'
import { Loading } from '../kit/Layout'
import { ProblemsPanel } from '../problems/ProblemsPanel'
import css from './Editor.module.css'
import { ErrorBoundary } from './ErrorBoundary'
import { ReadOnlyBanner } from './ReadOnlyBanner'
import { VIEWS } from './screens'
import { ShellDialogs } from './ShellDialogs'
import { TopBar } from './TopBar'
import { UnsavedBanners } from './UnsavedBanners'

export function Editor(): ReactElement {
  const screen = useRoute((route) => route.screen)
  const name = useOpenPack((open) => open.name)
  const { label, View } = VIEWS[screen]
  return (
    <div className={css.editor}>
      <title>{`${name} · ${label} · Packwright`}</title>
      <TopBar />
      <ReadOnlyBanner />
      <UnsavedBanners />
      <div className={css.body}>
        <Rail current={screen} />
        <main className={css.main} aria-label={label}>
          <div className={css.screen}>
            <Suspense key={screen} fallback={<Loading />}>
              <ErrorBoundary>
                <View />
              </ErrorBoundary>
              <CheckStarter />
            </Suspense>
          </div>
          <ErrorBoundary part="The list of problems">
            <ProblemsPanel />
          </ErrorBoundary>
        </main>
      </div>
      <ErrorBoundary part="A dialog">
        <ShellDialogs />
      </ErrorBoundary>
    </div>
  )
}

/** Mounts with the screen, so that the check's script does not share the network with the screen's. */
function CheckStarter(): null {
  useEffect(() => {
    void afterPaint().then(startCheck)
  }, [])
  return null
}

function Rail({ current }: { current: Screen }): ReactElement {
  return (
    <nav aria-label="Screens" className={css.rail}>
      {SCREENS.map((screen) => {
        const { label, icon: Icon } = VIEWS[screen]
        return (
          <button
            key={screen}
            type="button"
            aria-current={screen === current ? 'page' : undefined}
            onClick={() => returnTo(screen)}
          >
            <span>
              <Icon aria-hidden />
            </span>
            {label}
          </button>
        )
      })}
    </nav>
  )
}
