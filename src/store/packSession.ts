import type { Pack } from '../pack/pack'
import type { PackRecord } from '../storage/database'
import { tellOtherTabs } from '../storage/otherTabs'
import { lockPack, seizePack, type Release } from '../storage/packLock'
import { PackSaver } from '../storage/packSaver'
import {
  applySettings,
  loadChanges,
  loadPack,
  newPackId,
  packFrom,
  type PackDetails,
} from '../storage/savedPacks'
import { receiveChanges, updateOpenPack, usePackStore } from './openPack'

/** Hears that a session's save status or right to write has changed. */
type Listener = (session: PackSession) => void

/** A pack in this tab's memory, with its saver and, unless it is read-only, its lock. */
export class PackSession {
  readonly saver: PackSaver
  isWriter = false
  #release: Release | undefined
  #isClosed = false
  #isReceiving = false
  #refreshing = Promise.resolve()

  private constructor(
    readonly id: string,
    pack: Pack,
    { name, namespace }: PackDetails,
    record: PackRecord | undefined,
    private readonly listener: Listener,
  ) {
    this.saver = new PackSaver(id, pack, { name, namespace }, record, ({ state }) => {
      if (state === 'saved') tellOtherTabs({ type: 'changed', id })
      listener(this)
    })
  }

  /** Usable at once, whether or not it can be saved. */
  static create(details: PackDetails, pack: Pack, listener: Listener): PackSession {
    const session = new PackSession(newPackId(), pack, details, undefined, listener)
    session.isWriter = true
    session.saver.changed()
    void session.saver.flush()
    void lockPack(session.id, () => session.#hold(undefined)).then((lock) => session.#hold(lock))
    return session
  }

  /** Undefined where no such pack is saved. A load that fails makes no session, so saves nothing. */
  static async load(id: string, listener: Listener): Promise<PackSession | undefined> {
    let session: PackSession | undefined
    let lock = await lockPack(id, () => {
      lock = undefined
      if (session) session.#hold(undefined)
    })
    try {
      const saved = await loadPack(id)
      if (!saved) return undefined
      const pack = packFrom(saved)
      session = new PackSession(id, pack, saved.record, saved.record, listener)
      session.#hold(lock)
      return session
    } finally {
      if (!session) lock?.()
    }
  }

  filesChanged(paths: readonly string[]): void {
    if (!this.#isReceiving) this.saver.changed(paths)
  }

  async takeOver(): Promise<void> {
    tellOtherTabs({ type: 'wanted', id: this.id })
    const lock = await seizePack(this.id, () => this.#hold(undefined))
    try {
      await this.refresh()
    } catch (error) {
      lock?.()
      throw error
    }
    this.#hold(lock)
  }

  /** Stops edits first, so that the other tab reads every one of them. */
  async handOver(): Promise<void> {
    const release = this.#release
    this.#hold(undefined)
    await this.saver.flush()
    release?.()
  }

  /** Catches up with what other tabs saved. Unsaved edits here are left for their save to settle. */
  refresh(): Promise<void> {
    const run = (): Promise<void> => this.#catchUp()
    return (this.#refreshing = this.#refreshing.then(run, run))
  }

  close(): void {
    this.#isClosed = true
    this.#release?.()
  }

  async #catchUp(): Promise<void> {
    const { saver } = this
    const known = saver.record
    if (!known) return
    const saved = await loadChanges(known, saver.pack)
    const isOpen = usePackStore.getState().open?.id === this.id
    if (!saved || !isOpen || !saver.isSaved || saver.record !== known) return
    const { record, changes } = saved
    saver.record = record
    saver.details = { name: record.name, namespace: record.namespace }
    applySettings(saver.pack, saved)
    this.#isReceiving = true
    try {
      receiveChanges(changes)
    } finally {
      this.#isReceiving = false
    }
    updateOpenPack(saver.details)
    usePackStore.setState(({ revision }) => ({ revision: revision + 1 }))
  }

  #hold(release: Release | undefined): void {
    if (this.#isClosed) return release?.()
    this.#release = release
    this.isWriter = release !== undefined
    this.listener(this)
  }
}
