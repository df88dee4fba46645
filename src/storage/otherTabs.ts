export interface TabMessage {
  /** `changed`: the saved pack was written, renamed or deleted. `wanted`: save it and let go. */
  readonly type: 'changed' | 'wanted'
  readonly id: string
}

let channel: BroadcastChannel | undefined

/** A tab sends nothing until it listens. */
export function listenToOtherTabs(listener: (message: TabMessage) => void): void {
  channel ??= new BroadcastChannel('packwright')
  channel.addEventListener('message', ({ data }: MessageEvent<TabMessage>) => listener(data))
}

export function tellOtherTabs(message: TabMessage): void {
  channel?.postMessage(message)
}
