import { CircleAlert } from 'lucide-react'
import { Component, type ReactNode } from 'react'
import { messageOf } from '../../pack/errorMessage'
import { usePackStore } from '../../store/openPack'
import { useRoute } from '../../store/route'
import { Button } from '../kit/Button'
import { Callout, EmptyState } from '../kit/Layout'

interface ErrorBoundaryProps {
  readonly children: ReactNode
  /** Names what is inside, where that is less than a screen. Its fault then takes one line. */
  readonly part?: string
}

/** Keeps a screen's fault to that screen, so that undo and the download stay in reach. */
export class ErrorBoundary extends Component<ErrorBoundaryProps, { message?: string }> {
  override state: { message?: string } = {}
  #stops: (() => void)[] = []

  static getDerivedStateFromError(error: unknown): { message: string } {
    return { message: messageOf(error) }
  }

  override componentDidMount(): void {
    const retry = (): void => {
      if (this.state.message !== undefined) this.setState({ message: undefined })
    }
    this.#stops = [usePackStore.subscribe(retry), useRoute.subscribe(retry)]
  }

  override componentWillUnmount(): void {
    for (const stop of this.#stops) stop()
  }

  override render(): ReactNode {
    if (this.state.message === undefined) return this.props.children
    const reload = <Button onPress={() => location.reload()}>Reload</Button>
    if (this.props.part) {
      return (
        <Callout tone="error" actions={reload}>
          {this.props.part} could not be shown. Your pack is unharmed. {this.state.message}
        </Callout>
      )
    }
    return (
      <EmptyState icon={CircleAlert} title="This screen could not be shown" actions={reload}>
        Your pack is unharmed, and undo and the download in the top bar still work.
        <br />
        <code role="alert">{this.state.message}</code>
      </EmptyState>
    )
  }
}
