import type { IdValue } from '../../mcfunction/command'

interface Entry {
  readonly target: Pick<IdValue, 'id' | 'isTag'>
  readonly name: string
  readonly due: number
}

export class Schedules {
  /** In order of insertion, which breaks ties. */
  entries: Entry[] = []

  /** One at a time, since a function that runs may clear the next. */
  takeDue(gameTime: number): Entry | undefined {
    const next = this.entries.reduce<Entry | undefined>(
      (best, each) => (each.due < (best?.due ?? Infinity) ? each : best),
      undefined,
    )
    if (!next || next.due > gameTime) return undefined
    this.entries.splice(this.entries.indexOf(next), 1)
    return next
  }

  clear(name: string): number {
    const count = this.entries.length
    this.entries = this.entries.filter((entry) => entry.name !== name)
    return count - this.entries.length
  }
}
