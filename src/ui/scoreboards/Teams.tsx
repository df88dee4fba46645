import { Plus, Trash2, Users } from 'lucide-react'
import { useState, type ReactElement, type ReactNode } from 'react'
import type { GameData } from '../../game/gameData'
import {
  addTeam,
  removeTeam,
  setTeamOption,
  setTeamText,
  teamOption,
  type Team,
  type TeamOption,
} from '../../scoreboard/teams'
import { applyEdit, notifyUndoable, openPack } from '../../store/openPack'
import { Button, IconButton } from '../kit/Button'
import { GameText } from '../kit/GameText'
import { EmptyState, Pane, PaneTitle, Stack } from '../kit/Layout'
import { NameDialog } from '../kit/NameDialog'
import { Select } from '../kit/Select'
import { Split } from '../kit/Split'
import { Switch } from '../kit/Toggles'
import { COLOR_OPTIONS, LineLink, TextSetting } from './parts'
import css from './Scoreboards.module.css'

const optionsOf = (labels: Record<string, string>): { value: string; label: string }[] =>
  Object.entries(labels).map(([value, label]) => ({ value, label }))
const SEEN_BY = optionsOf({
  always: 'Everyone',
  never: 'Nobody',
  hideForOtherTeams: 'This team',
  hideForOwnTeam: 'Other teams',
})
const CHOICES = [
  ['color', 'Colour', [{ value: 'reset', label: 'None' }, ...COLOR_OPTIONS]],
  ['nametagVisibility', 'Names are seen by', SEEN_BY],
  ['deathMessageVisibility', 'Death messages are seen by', SEEN_BY],
  [
    'collisionRule',
    'Collisions',
    optionsOf({
      always: 'Always',
      never: 'Never',
      pushOtherTeams: 'Push other teams',
      pushOwnTeam: 'Push own team',
    }),
  ],
] as const
const SWITCHES = [
  ['friendlyFire', 'Members can hurt each other'],
  ['seeFriendlyInvisibles', 'Members see invisible members'],
] as const
const TEXTS = [
  ['displayName', 'Display name'],
  ['prefix', 'Before a member’s name'],
  ['suffix', 'After a member’s name'],
] as const

export function Teams({
  teams,
  tabs,
  game,
}: {
  teams: readonly Team[]
  tabs: ReactNode
  game: GameData
}): ReactElement {
  const [selected, select] = useState<string>()
  const [isAdding, setAdding] = useState(false)
  const team = teams.find(({ name }) => name === selected) ?? teams[0]
  const bar = (
    <>
      {tabs}
      <span className={css.grow} />
      <Button icon={Plus} onPress={() => setAdding(true)}>
        Add team
      </Button>
    </>
  )
  return (
    <Split
      sideAt="right"
      sideWidth={380}
      side={team && <TeamForm key={team.name} team={team} game={game} />}
    >
      <Pane bar={bar}>
        {teams.length === 0 ? (
          <EmptyState icon={Users} title="No teams yet">
            A team colours its members’ names and can stop them from hurting each other. Add one,
            then put players in it with <code>team join</code>.
          </EmptyState>
        ) : (
          <table aria-label="Teams" className={css.table}>
            <thead>
              <tr>
                <th>Name</th>
                <th>A member’s name</th>
                <th>Created in</th>
              </tr>
            </thead>
            <tbody>
              {teams.map((each) => (
                <tr key={each.name} className={each === team ? css.marked : undefined}>
                  <th scope="row" aria-label={each.name}>
                    <Button variant="link" className={css.link} onPress={() => select(each.name)}>
                      <code>{each.name}</code>
                    </Button>
                  </th>
                  <td>
                    <MemberName team={each} game={game} />
                  </td>
                  <td>
                    <LineLink statement={each.definitions[0]} />
                  </td>
                </tr>
              ))}
            </tbody>
          </table>
        )}
        {isAdding && (
          <NameDialog
            title="Add team"
            label="Name"
            submitLabel="Add"
            initial=""
            placeholder="red"
            help="Commands use this name. All the packs of a world share their teams."
            makeEdit={(pack, name) => addTeam(pack, teams, openPack().namespace, name)}
            onDone={select}
            onClose={() => setAdding(false)}
          />
        )}
      </Pane>
    </Split>
  )
}

function MemberName({ team, game }: { team: Team; game: GameData }): ReactElement {
  const extra = [team.prefix ?? '', 'Alex', team.suffix ?? '']
  return (
    <span className={css.displayName}>
      <GameText game={game} text={{ text: '', color: teamOption(team, 'color'), extra }} />
    </span>
  )
}

function TeamForm({ team, game }: { team: Team; game: GameData }): ReactElement {
  const set = (option: TeamOption, value: string): void =>
    void applyEdit((pack) => setTeamOption(pack, team, option, value))
  const remove = (): void => {
    if (applyEdit((pack) => removeTeam(pack, team))) notifyUndoable(`Removed ${team.name}.`)
  }
  const bar = (
    <>
      <PaneTitle>{team.name}</PaneTitle>
      <IconButton icon={Trash2} label={`Remove ${team.name}`} onPress={remove} />
    </>
  )
  return (
    <aside aria-label="Team" className={css.inspector}>
      <Pane bar={bar}>
        <Stack className={css.fields}>
          {TEXTS.map(([which, label]) => (
            <TextSetting
              key={which}
              label={label}
              owner={`team ${team.name}`}
              game={game}
              value={team[which]}
              write={(pack, text) => setTeamText(pack, team, which, text)}
            />
          ))}
          {CHOICES.map(([option, label, options]) => (
            <Select
              key={option}
              label={label}
              options={options}
              value={teamOption(team, option)}
              onChange={(value) => set(option, value)}
            />
          ))}
          {SWITCHES.map(([option, label]) => (
            <Switch
              key={option}
              isSelected={teamOption(team, option) === 'true'}
              onChange={(isOn) => set(option, String(isOn))}
            >
              {label}
            </Switch>
          ))}
        </Stack>
      </Pane>
    </aside>
  )
}
