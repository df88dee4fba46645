import { Draft, EditError, type Edit } from '../pack/edit'
import type { Pack } from '../pack/pack'
import { appendToLoadFunction } from '../schedule/loadFunction'
import type { JsonValue } from '../syntax/value'
import type { Routine } from './routine'
import {
  nameRefusal,
  readDisplayName,
  settingsLike,
  setupsIn,
  textAfter,
  textSpelling,
  writeDisplayName,
  writeSetting,
  type Naming,
  type Setup,
} from './setup'
import { changeLines, deletion } from './statementEdits'
import type { Statement } from './statements'

/** What a new team has. A setting at its default needs no command. */
const TEAM_DEFAULTS = {
  color: 'reset',
  friendlyFire: 'true',
  seeFriendlyInvisibles: 'true',
  nametagVisibility: 'always',
  deathMessageVisibility: 'always',
  collisionRule: 'always',
} as const
export type TeamOption = keyof typeof TEAM_DEFAULTS
export type TeamText = 'displayName' | 'prefix' | 'suffix'

export type Team = Setup & Readonly<Record<TeamText, JsonValue | undefined>>

const ADD_LENGTH = 3

const naming: Naming = ({ words: [command, verb, name] }) =>
  command === 'team' && (verb === 'add' || verb === 'modify')
    ? { name, isAdd: verb === 'add' }
    : undefined

function headOf({ name }: Setup, setting: string): string[] {
  return ['team', 'modify', name, setting]
}

export function teamsIn(pack: Pack, statements: readonly Statement[], routine: Routine): Team[] {
  return setupsIn(pack, statements, routine, naming).map((setup) => ({
    ...setup,
    displayName: readDisplayName(pack, setup, headOf(setup, 'displayName'), ADD_LENGTH),
    prefix: textAfter(pack, settingsLike(setup, headOf(setup, 'prefix')).at(-1), 4),
    suffix: textAfter(pack, settingsLike(setup, headOf(setup, 'suffix')).at(-1), 4),
  }))
}

export function teamOption(team: Team, option: TeamOption): string {
  return settingsLike(team, headOf(team, option)).at(-1)?.words[4] ?? TEAM_DEFAULTS[option]
}

function teamNameRefusal(teams: readonly Team[], name: string): string | undefined {
  return teams.some((team) => team.name === name) ? `${name} already exists.` : nameRefusal(name)
}

export function addTeam(pack: Pack, teams: readonly Team[], namespace: string, name: string): Edit {
  const reason = teamNameRefusal(teams, name)
  if (reason) throw new EditError(reason)
  const draft = new Draft(pack)
  appendToLoadFunction(draft, namespace, [`team add ${name}`])
  return draft.toEdit('add team')
}

export function setTeamOption(pack: Pack, team: Team, option: TeamOption, value: string): Edit {
  const spell = value === TEAM_DEFAULTS[option] ? undefined : (): string => value
  return writeSetting(pack, team, headOf(team, option), spell).toEdit('change team')
}

export function setTeamText(
  pack: Pack,
  team: Team,
  which: TeamText,
  text: JsonValue | undefined,
): Edit {
  const head = headOf(team, which)
  const draft =
    which === 'displayName'
      ? writeDisplayName(pack, team, head, ADD_LENGTH, text)
      : writeSetting(pack, team, head, textSpelling(text))
  return draft.toEdit('change team')
}

export function removeTeam(pack: Pack, team: Team): Edit {
  return changeLines(new Draft(pack), team.statements.map(deletion)).toEdit('remove team')
}
