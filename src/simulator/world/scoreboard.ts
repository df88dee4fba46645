import type { JsonValue } from '../../syntax/value'

export interface Score {
  value: number
  /** `trigger` may change it. */
  isEnabled?: boolean
  displayName?: JsonValue
  numberFormat?: NumberFormat
}

export type NumberFormat =
  | { readonly type: 'blank' }
  | { readonly type: 'fixed' | 'styled'; readonly value: JsonValue }

export class Objective {
  /** By holder. */
  readonly scores = new Map<string, Score>()
  displayName: JsonValue
  renderType = 'integer'
  numberFormat: NumberFormat | undefined
  /** Whether a score that is written takes its holder's display name. */
  isAutoUpdating = false
  /** Tells the commands that have kept it to look it up again. */
  isRemoved = false

  /** `criterion` is as `canonicalCriterion` spells it. */
  constructor(
    readonly name: string,
    readonly criterion: string,
    readonly isReadOnly: boolean,
  ) {
    this.displayName = name
  }

  /** Creates it at 0 where it is unset. */
  scoreOf(holder: string): Score {
    let score = this.scores.get(holder)
    if (!score) this.scores.set(holder, (score = { value: 0 }))
    return score
  }
}

export interface Team {
  readonly name: string
  readonly members: Set<string>
  /** By their names in `team modify`. */
  readonly options: Map<string, JsonValue>
}

export class Scoreboard {
  readonly objectives = new Map<string, Objective>()
  readonly displayed = new Map<string, Objective>()
  readonly teams = new Map<string, Team>()

  teamOf(holder: string): Team | undefined {
    for (const team of this.teams.values()) if (team.members.has(holder)) return team
    return undefined
  }

  /** A holder is on one team at most. */
  setTeam(holder: string, team: Team | undefined): void {
    this.teamOf(holder)?.members.delete(holder)
    team?.members.add(holder)
  }

  /** Changes a holder's score in every objective of a criterion, as the game does on an event. */
  count(criterion: string, holder: string, change: (score: number) => number): void {
    for (const objective of this.objectives.values()) {
      if (objective.criterion !== criterion) continue
      const score = objective.scoreOf(holder)
      score.value = change(score.value) | 0
    }
  }

  /** Every holder with any score. */
  get holders(): string[] {
    return [...new Set([...this.objectives.values()].flatMap(({ scores }) => [...scores.keys()]))]
  }

  resetHolder(holder: string): void {
    for (const { scores } of this.objectives.values()) scores.delete(holder)
  }
}
